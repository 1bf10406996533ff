#include "analysis/store/results_folder.hpp"

#include "scenarios/text/file_pattern.hpp"
#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fcntl.h>
#include <pthread.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <set>
#include <system_error>
#include <utility>

namespace takt {
namespace {

constexpr std::array result_files = {"results.db",       "results.db-journal",  "summary.json",    "runs.csv",
                                     "report.html",      "study.csv",           "tuned.yaml",      "trace/cars.csv",
                                     "trace/blocks.csv", "trace/decisions.csv", "trace/moves.csv", "trace/.parts",
                                     "trace/.spent",     "report.xlsx",         "scored-cars.csv", "launch-list.csv",
                                     "launch-list.xlsx", "trace/deliveries.csv"};

void check_not_a_result(const std::filesystem::path& input, const std::filesystem::path& folder) {
    const auto is_input = [&](const char* name) {
        std::error_code absent;
        return std::filesystem::equivalent(input, folder / name, absent);
    };
    if (std::ranges::any_of(result_files, is_input)) {
        throw InputError(quote(input.string()) + " is an input, and would be lost with the folder's results",
                         "Choose another --out");
    }
}

/// The locks that this process holds. One that is forked from it closes them, or it would keep the folders locked.
struct Locks {
    std::mutex mutex;
    std::set<int*> held;
};

Locks& locks() {
    static Locks& all = []() -> Locks& {
        pthread_atfork([] { locks().mutex.lock(); }, [] { locks().mutex.unlock(); },
                       [] {
                           std::ranges::for_each(locks().held, [](int* lock) { close(std::exchange(*lock, -1)); });
                           locks().mutex.unlock();
                       });
        static Locks made;
        return made;
    }();
    return all;
}

void close_lock(int& lock) {
    const std::lock_guard guard(locks().mutex);
    locks().held.erase(&lock);
    close(lock);
}

} // namespace

ResultsFolder::ResultsFolder(std::filesystem::path path, Earlier earlier,
                             const std::vector<std::filesystem::path>& inputs)
    : path_(std::move(path)) {
    for (const auto& input : inputs) {
        check_not_a_result(input, path_);
    }
    std::error_code error;
    if (path_.empty() || (std::filesystem::exists(path_, error) && !std::filesystem::is_directory(path_, error))) {
        throw InputError(quote(path_.string()) + " is not a folder", "Name a folder for the results");
    }
    if (std::filesystem::create_directories(path_, error); error) {
        throw std::system_error(error, "cannot make the folder " + path_.string());
    }
    // The system drops the lock with the process, even after kill -9, so the file itself means nothing.
    lock_ = open((path_ / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock_ < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot write in " + path_.string());
    }
    try {
        {
            const std::lock_guard guard(locks().mutex);
            locks().held.insert(&lock_);
        }
        if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
            throw std::runtime_error(path_.string() +
                                     " is in use by another takt. Wait for it, or choose another --out");
        }
        deal_with(earlier);
    } catch (...) {
        close_lock(lock_);
        throw;
    }
}

ResultsFolder::~ResultsFolder() {
    close_lock(lock_);
}

void ResultsFolder::deal_with(Earlier earlier) const {
    const auto exists = [&](const char* name) { return std::filesystem::exists(path_ / name); };
    if (earlier == Earlier::refuse && std::ranges::any_of(result_files, exists)) {
        const bool unfinished = exists("results.db") && !exists("summary.json");
        throw InputError(quote(path_.string()) + " holds earlier results",
                         std::string(unfinished ? "Add --resume to finish them, or add" : "Add") +
                             " --force to replace them, or choose another --out");
    }
    if (earlier == Earlier::replace) {
        for (const char* name : result_files) {
            std::filesystem::remove_all(path_ / name);
        }
        for (const auto& page : files_matching(path_, "suppliers/supplier*.html")) {
            std::filesystem::remove(page);
        }
        for (const char* folder : {"trace", "suppliers"}) {
            rmdir((path_ / folder).c_str()); // only if nothing of the user's is in it
        }
    }
}

std::string supplier_page_name(std::string_view supplier, std::set<std::string>& taken) {
    constexpr std::size_t most_bytes = 60;
    std::string name = "suppliers/supplier-";
    const std::size_t longest = name.size() + most_bytes;
    for (const char byte : folded(supplier)) {
        const bool goes_on_a_letter = (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
        if (name.size() >= longest && !goes_on_a_letter) {
            break;
        }
        if (!is_ascii(byte) || is_digit(byte) || (byte >= 'a' && byte <= 'z')) {
            name += byte;
        } else if (name.back() != '-') {
            name += '-';
        }
    }
    name.erase(name.find_last_not_of('-') + 1);
    std::string page = name + ".html";
    for (int number = 2; !taken.insert(page).second; ++number) {
        page = name + "-" + std::to_string(number) + ".html";
    }
    return page;
}

} // namespace takt
