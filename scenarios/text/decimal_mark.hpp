#pragma once

#include <string>
#include <string_view>

namespace takt {

/// Reads the numbers of one file. 7.200 may be 7.2 or 7200, and only the file's other numbers can say which: show it
/// all of them with learn(), then settle() each.
class DecimalMark {
public:
    /// `presumed` is the mark of a file whose numbers do not say, or 0 when that would be a guess. Then the user is
    /// told `how_to_say` it.
    DecimalMark(char presumed, std::string how_to_say) : presumed_(presumed), how_to_say_(std::move(how_to_say)) {}

    /// `text` is a number, with or without a unit.
    void learn(std::string_view text);

    /// `text` with a decimal point and no thousands mark, where it was ambiguous; otherwise as it is.
    /// Throws an InputError with no place when the file does not say.
    std::string settle(std::string_view text) const;

    /// Whether settle() has only `presumed` to go by for this text.
    bool presumes(std::string_view text) const;
    const std::string& how_to_say() const { return how_to_say_; }

private:
    char presumed_;
    std::string how_to_say_;
    bool point_seen_ = false;
    bool comma_seen_ = false;
};

/// Whether `mark` cuts `digits` into thousands, as in "12,500" and "1 000 000".
bool in_thousands(std::string_view digits, char mark);

/// Throws an InputError with no place when the one `mark` in `number` could be for decimals or for thousands.
void refuse_ambiguous_mark(std::string_view number, char mark, const std::string& fix = "Write the one that you mean");

} // namespace takt
