#pragma once

#include "sim/supply/disruption.hpp"

#include <algorithm>

namespace takt {

/// How much the suppliers behind a disruption or a part tell the plant. It changes what is known, and never what
/// happens.
class Foresight {
public:
    static inline const auto error = Field<double>(Declared::Type::share, "eta.error", "Error of the estimate",
                                                   "Its standard deviation, as a share of the block's length")
                                         .needed();
    static inline const auto eta = Field<bool>(Declared::Type::flag, "eta", "End of a block is known",
                                               "The policy is told when a known block will end")
                                       .as(Role::decision)
                                       .with({error})
                                       .or_else(0);
    static inline const auto notice =
        Field<double>(Declared::Type::duration, "notice", "Notice of a block",
                      "So much of assembly's working time before a block starts, it is known")
            .as(Role::decision)
            .or_else(0);

    Foresight(const Settings& settings, const Random& stream)
        : tells_end_(settings[eta]), notice_(from_seconds(settings[notice])), error_(settings.find(error).value_or(0)),
          errors_(stream.keyed(9)) {
        if (error_ > 0) {
            factor_ = {Distribution::Kind::lognormal, {1, error_}};
        }
    }

    Time lead() const { return notice_; }
    bool tells_anything() const { return tells_end_ || notice_ > 0; }

    /// Of the block numbered `key`, which lasts `length` and has begun when `starts_in` is negative.
    Forecast of(std::uint64_t key, Time starts_in, Time length) const {
        Forecast forecast{std::max<Time>(0, starts_in)};
        if (tells_end_ && length < never) {
            const Time told = from_seconds(to_seconds(length) * to_seconds(factor_.draw(errors_, key)));
            forecast.ends_in = std::max<Time>(1, starts_in + told); // one that outlasts its estimate may end any moment
            forecast.doubt = from_seconds(error_ * to_seconds(told));
        }
        return forecast;
    }

private:
    bool tells_end_;
    Time notice_;
    double error_;
    Distribution factor_{1};
    Random errors_;
};

} // namespace takt
