#include "solver/beam/shortlist.hpp"

#include "tests/support/testing.hpp"

#include <set>

using namespace takt;

TEST_CASE("A shortlist keeps the best of each key, and says when it has left one out") {
    Shortlist shortlist(3);
    const auto ranks_kept = [&] {
        std::vector<Candidate> list;
        shortlist.take(list);
        std::multiset<double> ranks;
        for (const Candidate& candidate : list) {
            ranks.insert(candidate.rank);
        }
        return ranks;
    };
    for (const Candidate& candidate : {Candidate{1, 5}, Candidate{17, 4}, Candidate{1, 2}, Candidate{17, 9}}) {
        shortlist.offer(candidate);
    }
    CHECK(ranks_kept() == std::multiset<double>{2, 4});
    CHECK_FALSE(shortlist.has_cut());

    for (std::uint64_t key = 0; key < 20; ++key) {
        shortlist.offer({key, static_cast<double>(key * 7 % 10)}); // each of 0 to 9 twice
    }
    CHECK(ranks_kept() == std::multiset<double>{0, 0, 1});
    CHECK(shortlist.has_cut());
}
