#include "solver/exact/linear_program.hpp"

#include "solver/exact/cbc.hpp"
#include "tests/support/testing.hpp"

using namespace takt;

namespace {

/// Cover 3 with a piece of 2 that costs 1, and loose stuff at 2.5 for each.
LinearProgram covering_program() {
    LinearProgram program;
    const int piece = program.add({{"piece", {1, 2}}, 1, true});
    const int loose = program.add({{"loose"}, 2.5});
    program.rows.push_back({{"cover"}, {{piece, -2}, {loose, -1}}, false, -3});
    return program;
}

} // namespace

TEST_CASE("A program is written in the LP format") {
    CHECK(lp_text(covering_program()) == "Minimize\n cost: + piece_1_2 + 2.5 loose\n"
                                         "Subject To\n cover: - 2 piece_1_2 - loose <= -3\n"
                                         "Binaries\n piece_1_2\nEnd\n");
}

TEST_CASE("Cbc solves a program from a poor start, and proves it") {
    const CbcResult result = run_cbc(covering_program(), {0, 0}, {});
    CHECK(result.proven);
    CHECK(result.values == std::vector<double>{1, 1});
    CHECK(result.least_cost == Approx(3.5));
}
