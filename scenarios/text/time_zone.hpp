#pragma once

#include <memory>
#include <string>

namespace takt {

/// A zone of the system's database. All times are seconds since 1970: instants in UTC, the others on the zone's clock.
class TimeZone {
public:
    /// Of a name such as "Europe/Berlin". Throws an InputError with no place.
    explicit TimeZone(const std::string& name);

    int offset_at(double instant_s) const;

    struct Passage {
        int offset_s = 0; ///< when the clock first shows the time
        int again_s = 0;  ///< how much later it shows it again, in the autumn; else 0
    };
    Passage passage_of(double clock_s) const;

private:
    struct Rules;
    std::shared_ptr<const Rules> rules_;
};

} // namespace takt
