#include "solver/scoring/scorer.hpp"

#include "solver/scoring/lane_scorer.hpp"
#include "solver/scoring/plain_scorer.hpp"

namespace takt {
namespace {

constexpr int narrow = 8; ///< 128 bits, which every x86-64 and ARM64 processor has

/// As many lane scorers as the options need.
template <int Width>
class PackedScorer : public Scorer {
public:
    explicit PackedScorer(const Problem& problem) {
        for (int option = 0; option < static_cast<int>(problem.rules.size()); option += Width) {
            groups_.emplace_back(problem, option);
        }
    }

    [[gnu::flatten]] int evaluate(Move move) const override {
        int change = 0;
        for (const LaneScorer<Width>& group : groups_) {
            change += group.evaluate(move);
        }
        return change;
    }

    int strain(int place) const override {
        int total = 0;
        for (const LaneScorer<Width>& group : groups_) {
            total += group.strain(place);
        }
        return total;
    }

    [[gnu::flatten]] void rewrite(int first, std::span<const OptionSet> cars) override {
        for (LaneScorer<Width>& group : groups_) {
            group.rewrite(first, cars);
        }
    }

private:
    std::vector<LaneScorer<Width>> groups_;
};

#ifdef __x86_64__
/// The same code at twice the width, inlined into functions that may use AVX2.
class Avx2Scorer final : public PackedScorer<2 * narrow> {
public:
    using PackedScorer::PackedScorer;

    [[gnu::flatten, gnu::target("avx2")]] int evaluate(Move move) const override {
        return PackedScorer::evaluate(move);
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

std::unique_ptr<Scorer> make_scorer(const Problem& problem, Scoring scoring) {
    if (scoring == Scoring::plain) {
        return std::make_unique<PlainScorer>(problem);
    }
#ifdef __x86_64__
    if (scoring == Scoring::fastest && problem.rules.size() > narrow && __builtin_cpu_supports("avx2")) {
        return std::make_unique<Avx2Scorer>(problem);
    }
#endif
    return std::make_unique<PackedScorer<narrow>>(problem);
}

} // namespace takt
