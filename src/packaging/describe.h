/* The commands and their options, written out for other programs while the project is built. */
#ifndef TL_PACKAGING_DESCRIBE_H
#define TL_PACKAGING_DESCRIBE_H

#include <stdio.h>

#include "cli/cli.h"

/* The sections COMMANDS and OPTIONS of the manual page, in roff. */
void describe_for_manual(void);

/* The shell function _tacholog_options, which tacholog.bash calls. */
void describe_for_bash(void);

#endif
