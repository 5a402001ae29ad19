#ifndef TL_BASE_EMBEDDED_H
#define TL_BASE_EMBEDDED_H

/* The build embeds every HTML, CSS, JS and SQL file under src/ as a string named after its path:
 * TL_EMBEDDED(tl_archive_schema_sql); declares the text of src/archive/schema.sql. */
#define TL_EMBEDDED(name) extern const char(name)[]

#endif
