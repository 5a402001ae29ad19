/* The bytes as a root, and as a certificate under that root. */
#include "download/roots.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const tl_bytes file = {bytes, size};
    tl_certificate root;
    tl_certificate opened;
    if (tl_certificate_read_root(file, &root)) {
        (void)tl_certificate_open(file, &root, &opened);
        (void)tl_key_verify(&root.key, file,
                            (tl_bytes){bytes, TL_RSA_SIZE < size ? TL_RSA_SIZE : size});
    }
    return 0;
}
