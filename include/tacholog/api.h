#ifndef TACHOLOG_API_H
#define TACHOLOG_API_H

#ifdef __cplusplus
#define TL_LINKAGE extern "C"
#else
#define TL_LINKAGE
#endif

#if defined(__GNUC__)
#define TL_API TL_LINKAGE __attribute__((visibility("default")))
#define TL_MUST_CHECK __attribute__((warn_unused_result))
#else
#define TL_API TL_LINKAGE
#define TL_MUST_CHECK
#endif

#endif
