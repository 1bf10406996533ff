# Writes OUTPUT, a C++ source that holds the bytes of INPUT as takt::embedded::NAME. See takt_embed in rooms.cmake.
file(READ ${INPUT} hex HEX)
file(SIZE ${INPUT} size)
string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
file(WRITE ${OUTPUT} "#include <string_view>
namespace takt::embedded {
extern const std::string_view ${NAME};
constinit const std::string_view ${NAME}{\"${bytes}\", ${size}};
}
")
