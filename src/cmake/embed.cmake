# Writes the file FROM into the C file TO, as a string called NAME.
file(READ ${FROM} bytes HEX)
string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
file(WRITE ${TO} "const char ${NAME}[] = {${bytes}0};\n")
