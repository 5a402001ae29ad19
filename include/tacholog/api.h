#ifndef TACHOLOG_API_H
#define TACHOLOG_API_H

#if defined(__GNUC__)
#define TL_API __attribute__((visibility("default")))
#define TL_MUST_CHECK __attribute__((warn_unused_result))
#else
#define TL_API
#define TL_MUST_CHECK
#endif

#endif
