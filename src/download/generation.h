#ifndef TL_DOWNLOAD_GENERATION_H
#define TL_DOWNLOAD_GENERATION_H

typedef enum {
    TL_GENERATION_1,    /* Annex IB of Regulation 3821/85 */
    TL_GENERATION_2_V1, /* Annex IC of Regulation 2016/799: the smart tachograph */
    TL_GENERATION_2_V2  /* the same, as amended in 2021 */
} tl_generation;

/* 1 or 2. */
static inline int tl_generation_number(tl_generation generation) {
    return generation == TL_GENERATION_1 ? 1 : 2;
}

#endif
