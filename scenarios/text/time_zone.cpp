#include "scenarios/text/time_zone.hpp"

#include "scenarios/text/mistakes.hpp"

#include <absl/time/time.h>

#include <cmath>

namespace takt {

struct TimeZone::Rules {
    absl::TimeZone zone;
};

TimeZone::TimeZone(const std::string& name) {
    // The library also takes a path, and "localtime". With either, a result would depend on the machine.
    const bool is_name =
        !name.empty() && name.front() >= 'A' && name.front() <= 'Z' && name.find_first_of(".:") == std::string::npos;
    Rules rules;
    if (!is_name || !absl::LoadTimeZone(name, &rules.zone)) {
        throw InputError("the system's database has no time zone " + quote(name),
                         "Write it like `Europe/Berlin` or `America/Detroit`, and check that tzdata is installed");
    }
    rules_ = std::make_shared<const Rules>(rules);
}

int TimeZone::offset_at(double instant_s) const {
    return rules_->zone.At(absl::FromUnixSeconds(std::llround(std::floor(instant_s)))).offset;
}

TimeZone::Passage TimeZone::passage_of(double clock_s) const {
    const std::int64_t second = std::llround(std::floor(clock_s));
    const absl::TimeZone::TimeInfo info = rules_->zone.At(absl::CivilSecond(1970) + second);
    // A time that the clock skips in spring is put at the leap, so that later times never come earlier.
    const absl::Time first = info.kind == absl::TimeZone::TimeInfo::SKIPPED ? info.trans : info.pre;
    const bool is_repeated = info.kind == absl::TimeZone::TimeInfo::REPEATED;
    return {static_cast<int>(second - absl::ToUnixSeconds(first)),
            is_repeated ? static_cast<int>(absl::ToInt64Seconds(info.post - info.pre)) : 0};
}

} // namespace takt
