#include "solver/planner/option_track.hpp"

#include "solver/rules/at_most_in.hpp"
#include "tests/solver/planner/random_move.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::planning;
using namespace takt::testing;

namespace {

std::int64_t violations_of(const std::vector<Cluster>& clusters) {
    std::int64_t total = 0;
    for (const Cluster& cluster : clusters) {
        total += cluster.violations;
    }
    return total;
}

std::int64_t violations_with_run_off(RatioRule rule, std::vector<OptionSet> line) {
    line.resize(line.size() + rule.window);
    return AtMostIn(rule).count(0, line, 0);
}

} // namespace

TEST_CASE("The clusters at a move's seams account for its whole change in violations") {
    for_all(300, [](std::uint64_t seed) {
        Random random(seed);
        // Windows on both sides of the 64 that fit a word.
        const int window = std::array{1 + random.below(8), 62 + random.below(5), 1 + random.below(300)}[seed % 3];
        const RatioRule rule{random.below(2) == 0 ? 1 : random.below(window + 1), window};
        const int size = 1 + random.below(300);
        std::vector<OptionSet> line(size);
        std::generate(line.begin(), line.end(), [&] { return random.below(window) <= rule.most ? 1 : 0; });
        OptionTrack track(rule, 0, line);
        for (int moves = 0; moves < 10; ++moves) {
            const DayMove move = random_move(random, 0, size);
            const Pieces after = Pieces::after(move, size);
            const std::int64_t predicted = violations_with_run_off(rule, line) + track.seam_violations(after) -
                                           track.seam_violations(Pieces::before(move, size));
            line = after_move(line, move);
            RC_ASSERT(predicted == violations_with_run_off(rule, line));
            RC_ASSERT(predicted - track.run_off_violations(after) == AtMostIn(rule).count(0, line, 0));
            RC_ASSERT(track.seam_violations(after) == violations_of(track.seam_clusters(after)));
            track.rearrange(after);
            RC_ASSERT(predicted == violations_of(track.clusters()));
        }
    });
}
