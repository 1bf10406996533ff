#include "analysis/store/database.hpp"

#include <sqlite3.h>

#include <stdexcept>

namespace takt {

Database::Database(const std::filesystem::path& file, Mode mode)
    : file_(file.string()), handle_(nullptr, sqlite3_close) {
    constexpr int patience_ms = 60'000; // with a user who is reading the file
    // Reading may have to roll back what a killed writer left; SQLite falls back to read-only by itself.
    const int flags = SQLITE_OPEN_READWRITE | (mode == Mode::write ? SQLITE_OPEN_CREATE : 0);
    sqlite3* opened = nullptr;
    // An absolute path cannot be taken for a "file:" URI.
    const int code = sqlite3_open_v2(std::filesystem::absolute(file).c_str(), &opened, flags, nullptr);
    handle_.reset(opened);
    check(code);
    check(sqlite3_busy_timeout(opened, patience_ms));
}

void Database::execute(const std::string& sql) {
    check(sqlite3_exec(handle_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

void Database::check(int code) const {
    if (code != SQLITE_OK) {
        throw std::runtime_error(file_ + ": " + sqlite3_errmsg(handle_.get()));
    }
}

Statement::Statement(const Database& database, const std::string& sql)
    : database_(database), handle_(nullptr, sqlite3_finalize) {
    sqlite3_stmt* prepared = nullptr;
    database.check(sqlite3_prepare_v2(database.handle_.get(), sql.c_str(), -1, &prepared, nullptr));
    handle_.reset(prepared);
}

Statement& Statement::bind(double value) {
    database_.check(sqlite3_bind_double(handle_.get(), ++bound_, value));
    return *this;
}

Statement& Statement::bind(std::string_view text) {
    // A null pointer would bind NULL. NOLINTNEXTLINE(performance-no-int-to-ptr): SQLite's own constant
    database_.check(sqlite3_bind_text64(handle_.get(), ++bound_, text.empty() ? "" : text.data(), text.size(),
                                        SQLITE_TRANSIENT, SQLITE_UTF8));
    return *this;
}

Statement& Statement::bind_whole(std::int64_t value) {
    database_.check(sqlite3_bind_int64(handle_.get(), ++bound_, value));
    return *this;
}

Statement& Statement::bind_null() {
    database_.check(sqlite3_bind_null(handle_.get(), ++bound_));
    return *this;
}

bool Statement::next() {
    if (sqlite3_step(handle_.get()) == SQLITE_ROW) {
        return true;
    }
    bound_ = 0;
    database_.check(sqlite3_reset(handle_.get())); // it repeats the step's error
    return false;
}

bool Statement::is_null(int column) const {
    return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL;
}

double Statement::number(int column) const {
    return sqlite3_column_double(handle_.get(), column);
}

std::int64_t Statement::whole(int column) const {
    return sqlite3_column_int64(handle_.get(), column);
}

std::string Statement::text(int column) const {
    const auto* bytes = reinterpret_cast<const char*>(sqlite3_column_text(handle_.get(), column));
    return bytes == nullptr ? "" : std::string(bytes, sqlite3_column_bytes(handle_.get(), column));
}

std::vector<std::string> Statement::column_names() const {
    std::vector<std::string> names(sqlite3_column_count(handle_.get()));
    for (int column = 0; column < std::ssize(names); ++column) {
        names[column] = sqlite3_column_name(handle_.get(), column);
    }
    return names;
}

} // namespace takt
