#include "analysis/system/version.hpp"

namespace takt {

namespace embedded {
extern const std::string_view commit_txt;
}

std::string_view version() {
    return TAKT_VERSION;
}

std::string_view commit() {
    return embedded::commit_txt;
}

} // namespace takt
