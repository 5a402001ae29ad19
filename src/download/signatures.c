#include "download/signatures.h"

#include <stdio.h>

static const char *const beyond_libcrypto = "this system's libcrypto cannot make the check";

/* What can be wrong with one certificate of a chain. */
typedef struct {
    const char *forged, *misused;
} link_faults;

static const link_faults link_certificate = {
    "the link certificate does not match the root's signature",
    "the link certificate is not that of a root",
};
static const link_faults authority_certificate = {
    "the member state certificate does not match the root's signature",
    "the member state certificate is not that of an authority",
};
static const link_faults device_certificate = {
    "the device certificate does not match the member state's signature",
    "the device certificate is for another kind of equipment",
};

static bool stop(tl_chain *chain, tl_signature_status status, const char *reason) {
    chain->status = status;
    chain->reason = reason;
    return false;
}

/* Without the check of its role, the key of any card could act as an authority. */
static bool extend(tl_chain *chain, tl_bytes bytes, tl_equipment role, const link_faults *faults) {
    const size_t count = chain->certificate_count;
    const tl_certificate *issuer =
        count == 0 ? &chain->root.certificate : &chain->certificates[count - 1];
    tl_certificate opened;
    const tl_signature_status status = tl_certificate_open(bytes, issuer, &opened);
    if (status != TL_SIGNATURE_VALID) {
        return stop(chain, status,
                    status == TL_SIGNATURE_INVALID ? faults->forged : beyond_libcrypto);
    }
    if (opened.equipment != role) {
        return stop(chain, TL_SIGNATURE_INVALID, faults->misused);
    }
    chain->certificates[chain->certificate_count++] = opened;
    return true;
}

static tl_equipment signing_role(tl_equipment equipment, int generation) {
    if (generation == 1) {
        return equipment;
    }
    switch (equipment) {
    case TL_EQUIPMENT_DRIVER_CARD:
        return TL_EQUIPMENT_DRIVER_CARD_SIGNING;
    case TL_EQUIPMENT_WORKSHOP_CARD:
        return TL_EQUIPMENT_WORKSHOP_CARD_SIGNING;
    case TL_EQUIPMENT_UNIT:
        return TL_EQUIPMENT_UNIT_SIGNING;
    default:
        return equipment;
    }
}

static bool is_issued_by(tl_bytes bytes, int generation, const tl_root *root) {
    tl_key_id issuer;
    return (root->certificate.key.curve == NULL) == (generation == 1) &&
           tl_certificate_issuer(bytes, generation, &issuer) &&
           tl_key_ids_equal(issuer, root->certificate.holder);
}

/* Its status is TL_SIGNATURE_NONE if the file does not claim to come from this root. */
static tl_chain chain_from(const tl_root *root, const tl_download *download, int generation) {
    const tl_file_certificates *file = &download->certificates[generation - 1];
    tl_chain chain = {.status = TL_SIGNATURE_VALID, .reason = "", .root = *root};
    if (!is_issued_by(file->authority, generation, root)) {
        if (generation == 1 || !is_issued_by(file->link, generation, root)) {
            return (tl_chain){.reason = ""};
        }
        if (!extend(&chain, file->link, TL_EQUIPMENT_EUROPEAN_ROOT, &link_certificate)) {
            return chain;
        }
    }
    const tl_equipment authority =
        generation == 1 ? TL_EQUIPMENT_AUTHORITY : TL_EQUIPMENT_MEMBER_STATE;
    if (extend(&chain, file->authority, authority, &authority_certificate)) {
        extend(&chain, file->device, signing_role(download->equipment, generation),
               &device_certificate);
    }
    return chain;
}

static tl_chain best_chain(const tl_download *download, const tl_roots *roots, int generation) {
    const tl_file_certificates *file = &download->certificates[generation - 1];
    tl_chain best = {.status = TL_SIGNATURE_UNVERIFIABLE};
    tl_key_id issuer;
    if (tl_bytes_blank(file->authority) || tl_bytes_blank(file->device)) {
        best.reason = "the file's certificates are missing or blank";
        return best;
    }
    if (!tl_certificate_issuer(file->authority, generation, &issuer)) {
        best.reason = "the member state certificate cannot be read";
        return best;
    }
    best.reason = roots->count == 0 ? "no root key is installed; give --roots DIR"
                                    : "the root key that the file names is not installed";
    for (size_t i = 0; i < roots->count && best.status != TL_SIGNATURE_VALID; i++) {
        tl_chain chain = chain_from(&roots->items[i], download, generation);
        /* A damaged root would make every good download look forged. */
        if (chain.status == TL_SIGNATURE_INVALID && chain.certificate_count == 0 &&
            tl_root_is_damaged(&chain.root)) {
            stop(&chain, TL_SIGNATURE_UNVERIFIABLE, "the installed root key is damaged");
        }
        if (chain.status != TL_SIGNATURE_NONE &&
            chain.certificate_count >= best.certificate_count) {
            best = chain;
        }
    }
    const tl_time time = tl_download_time(download);
    for (size_t i = 0; i < best.certificate_count; i++) {
        const tl_time expires = best.certificates[i].expires;
        best.expired |= expires != TL_ABSENT && time > expires;
    }
    return best;
}

/* `device` is NULL where the block is known to match. */
static tl_block_check check_block(const tl_block *block, const tl_chain *chain,
                                  tl_verifier *device) {
    if (block->cut) {
        return (tl_block_check){TL_SIGNATURE_UNVERIFIABLE, "the block is cut short"};
    }
    if (block->signature.at == NULL) {
        return (tl_block_check){TL_SIGNATURE_UNVERIFIABLE, "the block has no signature"};
    }
    if (block->national_scheme) {
        return (tl_block_check){
            TL_SIGNATURE_UNVERIFIABLE,
            "the block is signed under a national scheme, not the European one"};
    }
    if (chain->status != TL_SIGNATURE_VALID) {
        return (tl_block_check){chain->status, chain->reason};
    }
    if (device == NULL) {
        return (tl_block_check){TL_SIGNATURE_VALID, ""};
    }
    device->key = &chain->certificates[chain->certificate_count - 1].key;
    const tl_signature_status status = tl_verifier_check(device, block->data, block->signature);
    return (tl_block_check){status, status == TL_SIGNATURE_VALID ? ""
                                    : status == TL_SIGNATURE_INVALID
                                        ? "the data does not match its signature"
                                        : beyond_libcrypto};
}

static void tally(tl_verification *verification, tl_block_check check) {
    verification->valid += check.status == TL_SIGNATURE_VALID;
    verification->invalid += check.status == TL_SIGNATURE_INVALID;
    verification->unverifiable += check.status == TL_SIGNATURE_UNVERIFIABLE;
    if (check.status > verification->status) {
        verification->status = check.status;
        verification->reason = check.reason;
    }
}

static bool verify(const tl_download *download, const tl_roots *roots, bool blocks_match,
                   tl_verification *verification) {
    *verification = (tl_verification){
        .complete = tl_download_note(download, TL_NOTE_DAMAGE) == NULL &&
                    tl_download_note(download, TL_NOTE_INCOMPLETE) == NULL,
    };
    tl_verifier devices[2] = {{0}};
    bool done = true;
    for (size_t i = 0; done && i < download->blocks.count; i++) {
        const tl_block *block = &download->blocks.items[i];
        tl_block_check check = {TL_SIGNATURE_NONE, ""};
        if (block->is_signed) {
            const int generation = tl_generation_number(block->generation);
            tl_chain *chain = &verification->chains[generation - 1];
            if (chain->status == TL_SIGNATURE_NONE) {
                *chain = best_chain(download, roots, generation);
            }
            check = check_block(block, chain, blocks_match ? NULL : &devices[generation - 1]);
        }
        tally(verification, check);
        done = TL_PUSH(&verification->blocks, check);
    }
    tl_verifier_free(&devices[0]);
    tl_verifier_free(&devices[1]);
    if (verification->status == TL_SIGNATURE_NONE) {
        verification->status = TL_SIGNATURE_UNVERIFIABLE;
        verification->reason = "the file has no signed block";
    }
    return done;
}

bool tl_verify_download(const tl_download *download, const tl_roots *roots,
                        tl_verification *verification) {
    return verify(download, roots, false, verification);
}

bool tl_recall_verification(const tl_download *download, const tl_roots *roots,
                            tl_verification *verification) {
    return verify(download, roots, true, verification);
}

void tl_verification_free(tl_verification *verification) {
    TL_ARRAY_FREE(&verification->blocks);
}

tl_verification_summary tl_summarise_verification(const tl_verification *verification) {
    tl_verification_summary summary;
    snprintf(summary.text, sizeof summary.text, "%zu valid, %zu invalid, %zu unverifiable%s%s",
             verification->valid, verification->invalid, verification->unverifiable,
             verification->reason[0] != '\0' ? ": " : "", verification->reason);
    return summary;
}
