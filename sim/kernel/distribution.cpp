#include "sim/kernel/distribution.hpp"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/triangle_distribution.hpp>
#include <boost/random/weibull_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace takt {
namespace {

double draw_cut_normal(Random& random, double mean, double sd) {
    boost::random::normal_distribution<> normal(mean, sd);
    for (;;) { // the mean is not negative, so at least every other draw is kept
        if (const double value = normal(random); value >= 0) {
            return value;
        }
    }
}

double cut_normal_mean(double mean, double sd) {
    if (sd == 0) {
        return mean;
    }
    const double z = mean / sd;
    const double density = std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
    return mean + sd * density / (std::erfc(-z / std::numbers::sqrt2) / 2);
}

double draw_lognormal(Random& random, double mean, double sd) {
    const double variance = std::log1p(sd * sd / (mean * mean));
    return mean * std::exp(boost::random::normal_distribution<>(-variance / 2, std::sqrt(variance))(random));
}

} // namespace

Distribution::Distribution(Kind kind, std::vector<double> parameters)
    : kind_(kind), parameters_(std::move(parameters)), fixed_(from_seconds(parameters_.at(0))) {}

double Distribution::mean() const {
    const auto& p = parameters_;
    switch (kind_) {
    case Kind::fixed:
    case Kind::exponential:
    case Kind::lognormal:
        return p[0];
    case Kind::normal:
        return cut_normal_mean(p[0], p[1]);
    case Kind::weibull:
        return p[1] * std::tgamma(1 + 1 / p[0]);
    case Kind::gamma:
        return p[0] * p[1];
    case Kind::uniform:
    case Kind::triangular:
    case Kind::empirical:
        break;
    }
    return std::accumulate(p.begin(), p.end(), 0.0) / static_cast<double>(p.size());
}

template <typename Use>
auto Distribution::with_sampler(Use use) const {
    const auto& p = parameters_;
    switch (kind_) {
    case Kind::exponential:
        return use([mean = p[0]](Random random) { return mean * boost::random::exponential_distribution<>()(random); });
    case Kind::uniform:
        return use([&](Random random) { return p[0] + (p[1] - p[0]) * random.unit(); });
    case Kind::triangular:
        return use([&](Random random) {
            return p[0] == p[2] ? p[0] : boost::random::triangle_distribution<>(p[0], p[1], p[2])(random);
        });
    case Kind::normal:
        return use([&](Random random) { return draw_cut_normal(random, p[0], p[1]); });
    case Kind::lognormal:
        return use([&](Random random) { return draw_lognormal(random, p[0], p[1]); });
    case Kind::weibull:
        return use([&](Random random) { return boost::random::weibull_distribution<>(p[0], p[1])(random); });
    case Kind::gamma:
        return use([&](Random random) { return boost::random::gamma_distribution<>(p[0], p[1])(random); });
    case Kind::empirical:
        return use([&](Random random) { return p[random.below(static_cast<int>(p.size()))]; });
    case Kind::fixed:
        break;
    }
    return use([value = p[0]](Random /*random*/) { return value; });
}

[[gnu::noinline]] double Distribution::draw_seconds(Random random) const {
    return with_sampler([&](auto sample) { return sample(random); });
}

Time Distribution::draw_beyond(const Random& stream, Time age) const {
    constexpr std::uint64_t most_tries = 100'000; // what is older than so many draws is taken to end at once
    if (kind_ == Kind::fixed) {
        return std::max(fixed_, age);
    }
    if (kind_ == Kind::exponential) {
        return age + std::max<Time>(1, draw(stream, 0));
    }
    for (std::uint64_t key = 0; key < most_tries; ++key) {
        if (const Time length = draw(stream, key); length > age) {
            return length;
        }
    }
    return age + 1;
}

[[gnu::flatten]] void Distribution::draw_many(const Random& stream, std::uint64_t first_key,
                                              std::span<Time> draws) const {
    with_sampler([stream, first_key, draws](auto sample) {
        std::uint64_t key = first_key;
        for (Time& each : draws) {
            each = from_seconds(sample(stream.keyed(key++)));
        }
    });
}

} // namespace takt
