#include "solver/rules/rule_track.hpp"

#include "tests/solver/rules/random_rules.hpp"
#include "tests/support/property.hpp"

using namespace takt;
using namespace takt::testing;

TEST_CASE("A track of any rule follows each change as the plain counter does, across days") {
    for_all(300, [](std::uint64_t seed) {
        Random random(seed);
        const int longest = seed % 5 == 0 ? 90 : 5;
        const std::vector<OptionSet> day = random_line(random, 1 + random.below(4 * longest), 2);
        RuleCounter start(random_rules(random, 2, longest), {day});
        start.add(random_line(random, random.below(2 * longest), 2));
        start = start.select([](std::size_t index, Rule&) { return index == 0; });
        std::vector<OptionSet> line = random_line(random, 2 + random.below(6 * longest), 2);
        RuleTrack track(start, 0, line);
        for (int moves = 0; moves < 10; ++moves) {
            const int first = random.below(static_cast<int>(line.size()) - 1);
            const int last = first + 1 + random.below(static_cast<int>(line.size()) - 1 - first);
            std::reverse(&line[first], &line[last] + 1);
            const int middle = (first + last) / 2;
            const std::array changed = {RuleTrack::Span{first, middle}, RuleTrack::Span{middle, last + 1}};
            const std::int64_t change = RuleCounter(start).add(line).count - track.violations();
            RC_ASSERT(track.change(line.data(), changed, change) == change);
            RC_ASSERT(track.change(line.data(), changed, change - 1) >= change);
            track.rewrite(line.data(), changed);
            RC_ASSERT(track.violations() == RuleCounter(start).add(line).count);
        }
    });
}
