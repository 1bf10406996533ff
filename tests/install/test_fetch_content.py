"""takt as a subproject, fetched from a git URL. It is built unoptimised, which is quickest, and without MPI."""
from consumer import ConsumerTest


class FetchContentTest(ConsumerTest):
    def publish(self):
        """Commits the files as they stand to a new repository, and returns its URL."""
        project = self.copy_of_project()
        alone = {"GIT_CONFIG_GLOBAL": "/dev/null"}
        for command in ("init --initial-branch main", "add .", "-c user.name=test -c user.email=test commit -m takt"):
            self.call("git", *command.split(), cwd=project, env=alone)
        return project.as_uri()

    def test_a_project_fetches_the_libraries_alone_and_adds_a_policy(self):
        build = self.build_own_policy(f"-DTAKT_GIT_URL={self.publish()}", "-DCMAKE_UNITY_BUILD=ON",
                                      "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0")
        self.assert_own_policy_beats_continue(build)

        for folder in ("cli", "tests", "bench"):
            self.assertFalse((build / "_deps/takt-build" / folder).exists(), folder)
        self.assertNotIn("MPI_C_COMPILER", (build / "CMakeCache.txt").read_text())
        self.call("cmake", "--install", build, "--prefix", self.folder / "prefix")
        self.assertFalse((self.folder / "prefix").exists())
