#pragma once

#include "sim/supply/disruption.hpp"

#include <algorithm>
#include <map>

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
            const Time told = estimate(key, length);
            forecast.ends_in = std::max<Time>(1, starts_in + told); // one that outlasts its estimate may end any moment
            forecast.doubt = from_seconds(error_ * to_seconds(told));
        }
        return forecast;
    }

    /// For a fork, the length of a known block that has lasted `age`. Without `eta` it is one of `lasts`; with it, one
    /// that the estimate allows.
    Time length_anew(std::uint64_t key, Time length, Time age, const Distribution& lasts, const Random& stream) const {
        const Random own = stream.keyed(8).keyed(key);
        if (!tells_end_ || length >= never) {
            return lasts.draw_beyond(own, age);
        }
        if (error_ == 0 || lasts.kind() == Distribution::Kind::fixed) {
            return length;
        }
        // The inverse of a lognormal factor is lognormal too.
        const double mean = to_seconds(estimate(key, length)) * (1 + error_ * error_);
        return mean > 0 ? Distribution(Distribution::Kind::lognormal, {mean, mean * error_}).draw_beyond(own, age)
                        : length;
    }

    /// For a fork: what has been said of this block stands, and then redraw() gives the others new errors.
    void keep_estimate(std::uint64_t key, Time length) {
        if (error_ > 0 && length < never) {
            kept_.emplace(key, estimate(key, length));
        }
    }
    void redraw(const Random& stream) { errors_ = stream.keyed(9); }

private:
    Time estimate(std::uint64_t key, Time length) const {
        const auto kept = kept_.find(key);
        return kept != kept_.end() ? kept->second
                                   : from_seconds(to_seconds(length) * to_seconds(factor_.draw(errors_, key)));
    }

    bool tells_end_;
    Time notice_;
    double error_;
    Distribution factor_{1};
    Random errors_;
    std::map<std::uint64_t, Time> kept_; ///< estimates by key
};

} // namespace takt
