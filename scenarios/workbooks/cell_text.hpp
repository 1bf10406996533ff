#pragma once

#include <string>
#include <string_view>

namespace takt {

/// With escapes such as `_x000D_` undone.
std::string without_escapes(std::string_view text);

/// Gathers the text of one cell or shared string from its XML. Rich text comes in runs, and Japanese has its reading
/// beside it, which is no part of it.
class CellText {
public:
    void start(std::string_view element);
    void end(std::string_view element);
    /// Keeps little more than the longest cell that takt reads, so that a reader can still refuse it with its row.
    void add(std::string_view piece);

    /// All since clear(), on one line, without stray spaces or escapes.
    std::string_view finish();
    void clear() { text_.clear(); }

private:
    std::string text_;
    bool in_value_ = false;
    bool in_reading_ = false;
};

} // namespace takt
