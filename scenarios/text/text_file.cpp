#include "scenarios/text/text_file.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <boost/locale/encoding.hpp>
#include <boost/locale/utf.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <functional>
#include <memory>
#include <utility>

namespace takt {
namespace {

using namespace std::string_view_literals;
namespace utf = boost::locale::utf;

constexpr std::size_t block_bytes = std::size_t{64} << 10U;
constexpr auto save_as_utf8 = "Save it as UTF-8 (in Excel: File, Save As, CSV UTF-8)";

struct BinaryKind {
    std::string_view start;
    std::string_view name;
    std::string_view fix;
};

constexpr std::array<BinaryKind, 8> binary_kinds = {{
    {"PK\x03\x04", "a workbook (.xlsx, .ods) or a zip archive", "A file of text is needed here"},
    {"\xD0\xCF\x11\xE0", "an old Excel workbook (.xls) or one with a password",
     "Save it as .xlsx with no password, or as CSV"},
    {"\x1F\x8B", "a gzip archive", "Unpack it first"},
    {"%PDF-", "a PDF document", "Export the data as CSV"},
    {"SQLite format 3", "an SQLite database", "Export the table as CSV"},
    {"PAR1\x15", "a Parquet file", "Export the table as CSV"},
    {"\xFF\xFE\0\0"sv, "UTF-32", save_as_utf8},
    {"\0\0\xFE\xFF"sv, "UTF-32", save_as_utf8},
}};

void check_text_size(std::uintmax_t bytes, std::size_t most_bytes) {
    if (bytes > most_bytes) {
        const bool in_mebibytes = most_bytes >= std::size_t{1} << 20U;
        throw InputError(fmt::format("the file is larger than the limit of {} {}",
                                     most_bytes >> (in_mebibytes ? 20U : 10U), in_mebibytes ? "MiB" : "KiB"),
                         "Split it, or leave out what takt does not use");
    }
}

/// A mistake on the line where `before` ends.
InputError error_after(std::string_view before, std::string cause) {
    const int line = 1 + static_cast<int>(std::ranges::count(before, '\n'));
    return InputError(Mistake{"", line, std::move(cause), save_as_utf8});
}

enum class Encoding { utf8, utf16_little, utf16_big, unmarked };

/// Takes the byte-order mark. UTF-16 without one shows in its zero bytes, which most Latin letters have on one side.
Encoding take_encoding(std::string_view& bytes) {
    if (take_prefix(bytes, "\xEF\xBB\xBF")) {
        return Encoding::utf8;
    }
    if (take_prefix(bytes, "\xFF\xFE")) {
        return Encoding::utf16_little;
    }
    if (take_prefix(bytes, "\xFE\xFF")) {
        return Encoding::utf16_big;
    }
    const std::string_view sample = bytes.substr(0, block_bytes);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i) {
        zeros[i % 2] += sample[i] == 0 ? 1 : 0;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 8 <= sample.size() || fewer * 4 > more) {
        return Encoding::unmarked;
    }
    return zeros[1] > zeros[0] ? Encoding::utf16_little : Encoding::utf16_big;
}

std::string from_utf16(std::string_view bytes, bool little_endian, std::size_t most_bytes) {
    std::string text;
    text.reserve(bytes.size() / 2 * 3); // pages that are never written cost nothing
    std::u16string block;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const auto low = static_cast<unsigned char>(bytes[little_endian ? i : i + 1]);
        const auto high = static_cast<unsigned char>(bytes[little_endian ? i + 1 : i]);
        block += static_cast<char16_t>(high << 8U | low);
        const bool pair_is_open = utf::utf_traits<char16_t>::is_first_surrogate(block.back());
        if (i + 3 >= bytes.size() || (block.size() >= block_bytes && !pair_is_open)) {
            try {
                text += boost::locale::conv::utf_to_utf<char>(block, boost::locale::conv::stop);
            } catch (const boost::locale::conv::conversion_error&) {
                throw InputError("the file looks like UTF-16, but has half a character in it", save_as_utf8);
            }
            check_text_size(text.size(), most_bytes);
            block.clear();
        }
    }
    if (bytes.size() % 2 != 0) {
        throw error_after(text, "the file ends in the middle of a UTF-16 character");
    }
    return text;
}

/// No western word has four accented letters in a row, and most Cyrillic, Greek and East Asian ones would.
void refuse_other_code_pages(std::string_view bytes) {
    constexpr std::size_t telling_run = 4;
    const auto is_accented = [](char letter) { return !is_ascii(letter) && letter != '\xA0'; };
    for (std::string_view rest = bytes; !rest.empty();) {
        take_while(rest, std::not_fn(is_accented));
        const std::string_view run = take_while(rest, is_accented);
        if (run.size() >= telling_run && run.find_first_not_of(run.front()) != std::string_view::npos) {
            throw error_after({bytes.begin(), run.begin()}, unknown_encoding);
        }
    }
}

/// Each byte as UTF-8, or empty for the five that are not in use. Boost.Locale takes 50 times as long on a whole file.
std::array<std::string, 256> windows_1252_letters() {
    std::array<std::string, 256> letters;
    for (std::size_t code = 0; code < letters.size(); ++code) {
        letters[code] = boost::locale::conv::to_utf<char>(std::string(1, static_cast<char>(code)), "CP1252");
    }
    return letters;
}

std::string from_windows_1252(std::string_view bytes, std::size_t most_bytes) {
    static const auto letters = windows_1252_letters();
    refuse_other_code_pages(bytes);
    std::string text;
    text.reserve(bytes.size() * 3); // pages that are never written cost nothing
    while (!bytes.empty()) {
        text += take_while(bytes, is_ascii);
        for (const char byte : take_while(bytes, std::not_fn(is_ascii))) {
            const std::string& letter = letters[static_cast<unsigned char>(byte)];
            if (letter.empty()) {
                throw error_after(text, unknown_encoding);
            }
            check_text_size(text.append(letter).size(), most_bytes);
        }
    }
    check_text_size(text.size(), most_bytes);
    return text;
}

/// Text in a code page is almost never valid UTF-8 by chance, so a file with much of both was pieced together.
bool is_utf8(std::string_view bytes, bool marked) {
    std::size_t valid = 0;
    std::size_t invalid = 0;
    const char* first_invalid = nullptr;
    for (const char* next = bytes.begin(); next != bytes.end();) {
        const char* const start = next;
        if (is_ascii(*start)) {
            next = std::find_if_not(next, bytes.end(), is_ascii);
        } else if (utf::is_valid_codepoint(utf::utf_traits<char>::decode(next, bytes.end()))) {
            ++valid;
        } else {
            first_invalid = invalid++ == 0 ? start : first_invalid;
            next = start + 1;
        }
    }
    if (invalid > 0 && (marked || valid >= invalid)) {
        throw error_after({bytes.begin(), first_invalid}, "the file is UTF-8, but this line is in another encoding");
    }
    return invalid == 0;
}

std::string to_utf8(std::string bytes, std::size_t most_bytes) {
    std::string_view body = bytes;
    const Encoding encoding = take_encoding(body);
    if (encoding == Encoding::utf16_little || encoding == Encoding::utf16_big) {
        return from_utf16(body, encoding == Encoding::utf16_little, most_bytes);
    }
    if (const std::size_t zero = body.find('\0'); zero != std::string_view::npos) {
        throw error_after(body.substr(0, zero), "this is not text: it has a zero byte");
    }
    if (!is_utf8(body, encoding == Encoding::utf8)) {
        return from_windows_1252(body, most_bytes);
    }

    bytes.erase(0, bytes.size() - body.size());
    return bytes;
}

/// Ends every line with "\n", and refuses the control characters that no text has and a terminal would obey.
void tidy_lines(std::string& text) {
    if (text.ends_with('\x1A')) {
        text.pop_back(); // the end-of-file mark of DOS, which some plant systems still write
    }
    const auto is_plain = [](unsigned char code) { return code >= ' ' || (code >= '\t' && code < '\r'); };
    char* end = text.data();
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view plain = take_while(rest, is_plain);
        std::memmove(end, plain.data(), plain.size());
        end += plain.size();
        if (take_prefix(rest, "\r\n") || take_prefix(rest, "\r")) {
            *end++ = '\n';
        } else if (!rest.empty()) {
            throw error_after({text.data(), end},
                              fmt::format("this is not text: it has the control code {}", int{rest.front()}));
        }
    }
    text.resize(end - text.data());
}

std::string suggest_neighbour(const std::filesystem::path& file) {
    constexpr std::size_t most_compared = 1000;
    std::vector<std::string> names;
    std::error_code error;
    std::filesystem::directory_iterator entry(file.has_parent_path() ? file.parent_path() : ".", error);
    for (; !error && entry != end(entry) && names.size() < most_compared; entry.increment(error)) {
        names.push_back(entry->path().filename().string());
    }
    std::ranges::sort(names);
    const std::string suggestion = suggest(file.filename().string(), names);
    return suggestion.ends_with('?') ? suggestion : "Check its name and its folder";
}

InputError read_failure(const std::filesystem::path& file, int code) {
    if (code == ENOENT) {
        return {"there is no such file", suggest_neighbour(file)};
    }
    if (code == EISDIR) {
        return {"this is a folder", "Name a file in it"};
    }
    return {"the file cannot be read: " + std::generic_category().message(code), ""};
}

/// A pipe or a device has no size to ask for, so the limit is kept while reading too.
std::string read_bytes(const std::filesystem::path& file, std::size_t most_bytes) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rb"), std::fclose);
    if (!stream) {
        throw read_failure(file, errno);
    }
    std::error_code has_no_size;
    const std::uintmax_t size = std::filesystem::file_size(file, has_no_size);
    check_text_size(has_no_size ? 0 : size, most_bytes);
    std::string bytes;
    bytes.reserve(has_no_size ? 0 : size);
    std::array<char, block_bytes> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream.get())) {
        check_text_size(bytes.size() + count, most_bytes);
        bytes.append(block.data(), count);
    }
    if (std::ferror(stream.get()) != 0) {
        throw read_failure(file, errno);
    }
    return bytes;
}

template <typename Read>
std::string naming_file(const std::filesystem::path& file, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        Mistake mistake = error.mistakes().front();
        mistake.file = file.string();
        throw InputError(mistake);
    }
}

} // namespace

std::string decode_text(std::string bytes, std::size_t most_bytes, int most_lines) {
    check_text_size(bytes.size(), most_bytes);
    for (const BinaryKind& kind : binary_kinds) {
        if (bytes.starts_with(kind.start)) {
            throw InputError(fmt::format("this is {}, which takt cannot read", kind.name), std::string(kind.fix));
        }
    }
    std::string text = to_utf8(std::move(bytes), most_bytes);
    tidy_lines(text);
    if (std::ranges::count(text, '\n') > most_lines) {
        throw InputError(fmt::format("the file has more than the limit of {} lines", most_lines), "Split it");
    }
    std::string_view body = text;
    while (take_prefix(body, "\uFEFF")) { // a file that was converted twice has two marks
    }
    text.erase(0, text.size() - body.size());
    return text;
}

std::string from_encoding(const std::string& bytes, const std::string& encoding) {
    // What Windows saves under these names has more letters than their standards. Shift JIS comes before its extension,
    // which spells a few signs otherwise.
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> families = {
        {{"shiftjis sjis", "SHIFT_JIS CP932"},
         {"cp932 ms932 windows932 windows31j", "CP932"},
         {"euckr cp949 ms949 windows949 uhc ksc56011987", "CP949 EUC-KR"},
         {"gb2312 gbk cp936 windows936", "GBK GB18030"}}};
    std::string name = folded(encoding);
    std::erase_if(name, [](char letter) { return letter == '-' || letter == '_' || letter == ' '; });
    const auto* const family =
        std::ranges::find_if(families, [&](const auto& each) { return is_among(name, each.first); });
    for (std::string_view names = family != families.end() ? family->second : encoding; !names.empty();) {
        const std::string tried(family != families.end() ? take_until(names, ' ') : std::exchange(names, {}));
        try {
            return boost::locale::conv::to_utf<char>(bytes, tried, boost::locale::conv::stop);
        } catch (const boost::locale::conv::invalid_charset_error&) {
            throw InputError("there is no encoding " + quote(encoding),
                             "Use a name such as gbk, big5, shift_jis, euc-kr, windows-1250 or windows-1251");
        } catch (const boost::locale::conv::conversion_error&) {
            continue;
        }
    }
    throw InputError("the file is not in the encoding " + quote(encoding), "Name another, or none for UTF-8");
}

std::string read_file_bytes(const std::filesystem::path& file, std::size_t most_bytes) {
    return naming_file(file, [&] { return read_bytes(file, most_bytes); });
}

std::string read_text_file(const std::filesystem::path& file, std::size_t most_bytes, int most_lines) {
    return naming_file(file, [&] { return decode_text(read_bytes(file, most_bytes), most_bytes, most_lines); });
}

} // namespace takt
