#pragma once

#include "analysis/runs/executor.hpp"

namespace takt {

/// Joins the processes that mpirun started. Rank 0 gets an executor that deals runs to the others as they come free;
/// with no other rank it makes them on `threads` threads of its own. Every other rank makes runs until that executor
/// is destroyed, and then gets null. Throws an InputError when takt was built without MPI.
std::unique_ptr<Executor> join_mpi(int threads);

} // namespace takt
