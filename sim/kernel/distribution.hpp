#pragma once

#include "sim/kernel/time.hpp"
#include "solver/model/random.hpp"

#include <span>
#include <vector>

namespace takt {

/// A duration that may be random. Draws go through Boost.Random, whose algorithms are the same with every compiler.
class Distribution {
public:
    /// With the parameters of each. Durations are in seconds.
    enum class Kind {
        fixed,       ///< the value
        exponential, ///< mean
        uniform,     ///< least, most
        triangular,  ///< least, mode, most
        normal,      ///< mean, sd, before it is cut at zero by drawing again
        lognormal,   ///< mean, sd, of the duration itself
        weibull,     ///< shape, scale
        gamma,       ///< shape, scale
        empirical    ///< the observed values, each as likely as the next
    };

    Distribution(Kind kind, std::vector<double> parameters);
    explicit Distribution(double seconds) : Distribution(Kind::fixed, {seconds}) {}
    Distribution() : Distribution(0.0) {}

    Kind kind() const { return kind_; }

    /// The mean of the draws, in seconds.
    double mean() const;

    /// The draw for the thing named `key`: the same stream and key give the same duration.
    Time draw(const Random& stream, std::uint64_t key) const {
        return kind_ == Kind::fixed ? fixed_ : from_seconds(draw_seconds(stream.keyed(key)));
    }

    /// The same as draw() gives for the keys from `first_key` on.
    void draw_many(const Random& stream, std::uint64_t first_key, std::span<Time> draws) const;

    /// A draw for something that has lasted `age` and is not over. A fixed duration stays as it is.
    Time draw_beyond(const Random& stream, Time age) const;

private:
    /// Calls `use` with the function that turns a generator into seconds.
    template <typename Use>
    auto with_sampler(Use use) const;
    double draw_seconds(Random random) const;

    Kind kind_;
    std::vector<double> parameters_;
    Time fixed_;
};

} // namespace takt
