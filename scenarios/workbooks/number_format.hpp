#pragma once

#include <string>
#include <string_view>

namespace takt {

/// What a cell's format says of the number in it. A workbook keeps dates and times as numbers of days.
struct NumberFormat {
    enum class Kind { number, date, length_of_time };

    Kind kind = Kind::number;
    int digits = 0; ///< of a format such as 000000, which gives an id its leading zeros

    bool operator==(const NumberFormat&) const = default;
};

/// Of the formats that a workbook names by number alone.
NumberFormat built_in_format(int id);
/// Of a code such as `dd.mm.yyyy` or `[h]:mm`.
NumberFormat parse_number_format(std::string_view code);

/// A stored number as takt's readers of text know it: "4100001", "0040", "2026-03-02 06:30:00" or "26:15:00".
std::string spell_number(std::string_view stored, NumberFormat format, bool days_from_1904);

/// The same for a strict workbook's "2026-03-02T06:30:00", "06:30:00" or "PT26H15M".
std::string spell_iso_time(std::string_view stored, NumberFormat format);

} // namespace takt
