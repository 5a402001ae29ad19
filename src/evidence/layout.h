/* The fixed names in a bundle. docs/evidence.md says what a change of format must keep. */
#ifndef TL_EVIDENCE_LAYOUT_H
#define TL_EVIDENCE_LAYOUT_H

#define TL_BUNDLE_FORMAT 1

#define TL_FILE_CASE "case.json"
#define TL_FILE_LEAPS "leap-seconds.list"
#define TL_FILE_TOOL "tool.json"
#define TL_FILE_FIGURES "evidence.json"
#define TL_FILE_TEXT "evidence.txt"
#define TL_FILE_PDF "evidence.pdf"
#define TL_FILE_MANIFEST "SHA256SUMS"
#define TL_FILE_SIGNATURE "SHA256SUMS.sig"
#define TL_FILE_SIGNER "signer.pem"
#define TL_FOLDER_SOURCES "sources"
#define TL_FOLDER_ROOTS "roots"

#endif
