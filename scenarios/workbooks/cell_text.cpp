#include "scenarios/workbooks/cell_text.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/words.hpp"

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

namespace takt {
namespace {

/// Takes "_x000D_", which stands for one unit of UTF-16.
std::optional<char16_t> take_escape(std::string_view& text) {
    constexpr std::size_t length = std::string_view("_x000D_").size();
    std::uint16_t unit = 0;
    if (text.size() < length || !text.starts_with("_x") || text[length - 1] != '_' ||
        std::from_chars(&text[2], &text[length - 1], unit, 16).ptr != &text[length - 1]) {
        return std::nullopt;
    }
    text.remove_prefix(length);
    return unit;
}

} // namespace

std::string without_escapes(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        std::u16string units;
        while (const auto unit = take_escape(text)) {
            units += *unit;
        }
        plain += boost::locale::conv::utf_to_utf<char>(units); // half a pair is dropped
        if (!text.empty()) {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

void CellText::start(std::string_view element) {
    in_reading_ |= element == "rPh";
    in_value_ = !in_reading_ && (element == "t" || element == "v");
}

void CellText::end(std::string_view element) {
    in_reading_ &= element != "rPh";
    in_value_ = false;
}

void CellText::add(std::string_view piece) {
    if (in_value_ && text_.size() <= 2 * limits::cell_bytes) {
        text_ += piece;
    }
}

std::string_view CellText::finish() {
    if (text_.find("_x") != std::string::npos) {
        text_ = without_escapes(text_);
    }
    std::ranges::replace_if(
        text_, [](unsigned char letter) { return letter < ' '; }, ' ');
    return trimmed(text_);
}

} // namespace takt
