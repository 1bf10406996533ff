#include "solver/exact/linear_program.hpp"

#include <fmt/format.h>

namespace takt {
namespace {

constexpr std::size_t terms_on_a_line = 6; // some readers refuse a long line

std::string spell(const LinearProgram::Name& name) {
    std::string text = name.stem;
    for (const int number : name.numbers) {
        text += number > 0 ? fmt::format("_{}", number) : "";
    }
    return text;
}

std::string term_text(double factor, const LinearProgram::Variable& variable) {
    const std::string size = std::abs(factor) == 1 ? "" : fmt::format("{} ", std::abs(factor));
    return fmt::format(" {} {}{}", factor < 0 ? '-' : '+', size, spell(variable.name));
}

std::string row_text(const LinearProgram& program, const LinearProgram::Row& row) {
    std::string text = fmt::format(" {}:", spell(row.name));
    for (std::size_t term = 0; term < row.terms.size(); ++term) {
        text += term > 0 && term % terms_on_a_line == 0 ? "\n   " : "";
        text += term_text(static_cast<double>(row.terms[term].factor), program.variables[row.terms[term].variable]);
    }
    return text + fmt::format(" {} {}\n", row.equal ? "=" : "<=", row.limit);
}

} // namespace

std::string lp_text(const LinearProgram& program) {
    std::string text = "Minimize\n cost:";
    for (const LinearProgram::Variable& variable : program.variables) {
        text += variable.cost != 0 ? term_text(variable.cost, variable) : "";
    }
    text += "\nSubject To\n";
    for (const LinearProgram::Row& row : program.rows) {
        text += row_text(program, row);
    }
    text += "Binaries\n";
    for (const LinearProgram::Variable& variable : program.variables) {
        text += variable.binary ? fmt::format(" {}\n", spell(variable.name)) : "";
    }
    return text + "End\n";
}

} // namespace takt
