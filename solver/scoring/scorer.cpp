#include "solver/scoring/scorer.hpp"

#include "solver/scoring/window_counts.hpp"

namespace takt {
namespace {

constexpr int narrow = 8; ///< 128 bits, which every x86-64 and ARM64 processor has

/// Scores the options that fit in one vector, and hands the others on to a scorer like itself.
template <int Width>
class PackedScorer : public Scorer {
public:
    PackedScorer(const Problem& problem, Scoring scoring, int first, int until) : counts_(problem, first, until) {
        if (first + Width < until) {
            others_ = make_scorer(problem, scoring, first + Width, until);
        }
    }

    [[gnu::flatten]] int evaluate(Move move) const override {
        const int change = counts_.evaluate(move);
        return others_ ? change + others_->evaluate(move) : change;
    }

    [[gnu::flatten]] void add_swaps(const Fan& fan, FanChanges& changes) const override {
        counts_.add_swaps(fan, changes);
        if (others_) {
            others_->add_swaps(fan, changes);
        }
    }

    [[gnu::flatten]] void add_shifts(const Fan& fan, FanChanges& changes) const override {
        counts_.add_shifts(fan, changes);
        if (others_) {
            others_->add_shifts(fan, changes);
        }
    }

    [[gnu::flatten]] int violations_at(int place) const override {
        return counts_.violations_at(place) + (others_ ? others_->violations_at(place) : 0);
    }

    [[gnu::flatten]] void rewrite(int first, std::span<const OptionSet> cars) override {
        counts_.rewrite(first, cars);
        if (others_) {
            others_->rewrite(first, cars);
        }
    }

private:
    WindowCounts<Width> counts_;
    std::unique_ptr<Scorer> others_;
};

#ifdef __x86_64__
/// The same code at twice the width, inlined into functions that may use AVX2.
class Avx2Scorer final : public PackedScorer<2 * narrow> {
public:
    using PackedScorer::PackedScorer;

    [[gnu::flatten, gnu::target("avx2")]] int evaluate(Move move) const override {
        return PackedScorer::evaluate(move);
    }
    [[gnu::flatten, gnu::target("avx2")]] void add_swaps(const Fan& fan, FanChanges& changes) const override {
        PackedScorer::add_swaps(fan, changes);
    }
    [[gnu::flatten, gnu::target("avx2")]] void add_shifts(const Fan& fan, FanChanges& changes) const override {
        PackedScorer::add_shifts(fan, changes);
    }
    [[gnu::flatten, gnu::target("avx2")]] int violations_at(int place) const override {
        return PackedScorer::violations_at(place);
    }
    [[gnu::flatten, gnu::target("avx2")]] void rewrite(int first, std::span<const OptionSet> cars) override {
        PackedScorer::rewrite(first, cars);
    }
};
#endif

} // namespace

std::vector<OptionSet> whole_line(const Problem& problem) {
    std::vector<OptionSet> line = problem.launched;
    for (const Car& car : problem.cars) {
        line.push_back(car.options);
    }
    line.insert(line.end(), problem.following.begin(), problem.following.end());
    return line;
}

std::unique_ptr<Scorer> make_scorer(const Problem& problem, Scoring scoring, int first, int until) {
#ifdef __x86_64__
    if (scoring == Scoring::fastest && first + narrow < until && __builtin_cpu_supports("avx2")) {
        return std::make_unique<Avx2Scorer>(problem, scoring, first, until);
    }
#endif
    return std::make_unique<PackedScorer<narrow>>(problem, scoring, first, until);
}

} // namespace takt
