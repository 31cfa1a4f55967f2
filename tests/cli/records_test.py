"""Saves one simulated sweep as laboratory programs do, and requires the estimate of the plain table from each."""

import io
import random
import subprocess
import unittest
import zipfile

import h5py
import numpy as np
import scipy.io

from harness import CLI, CliTest, ask

FREQUENCY = 0.9e6
TIMES = np.linspace(0.1e-6, 8e-6, 80)
SIGNAL = (1 - np.exp(-TIMES / 3e-6) * np.cos(2 * np.pi * FREQUENCY * TIMES)) / 2
SIGNAL += np.random.default_rng(4).normal(0, 0.01, TIMES.size)
ENVIRONMENT = """omega = {min = "0 MHz", max = "3 MHz"}
sensor.t2 = "unknown"
rate = {min = "0.05 /us", max = "1 /us"}
budget.experiments = 10
"""


def in_the_plane(signal):
    """The line passes so near the origin that the magnitude alone would fold the fringe."""
    return (signal - 0.4 + 0.1j) * np.exp(2j)


def with_calibration(states):
    extra = TIMES[-1] + 1e-7 * np.arange(1, len(states) + 1)
    return np.append(TIMES, extra), np.append(SIGNAL, states)


class Explosive:
    def __reduce__(self):
        return open, ("unpickled", "w")


class RecordsTest(CliTest):
    def setUp(self):
        super().setUp()
        self.write("qubit.toml", ENVIRONMENT)
        np.savetxt(self.dir / "plain.csv", np.c_[TIMES, SIGNAL], delimiter=",", header="time (s),signal", comments="")
        self.plain = self.json("estimate", "qubit.toml", "plain.csv")

    def assert_as_plain(self, *arguments, warning=None):
        reply = self.json("estimate", "qubit.toml", *arguments)
        self.assertEqual(reply["experiments"], TIMES.size)
        np.testing.assert_allclose(reply["mean"], self.plain["mean"], rtol=1e-5)
        self.assertEqual([warning in text for text in reply["warnings"]], [True] if warning else [])

    def refusal(self, *arguments):
        return self.cli("estimate", "qubit.toml", *arguments, status=2).stderr

    def quantify(self, times, *measured):
        with h5py.File(self.dir / "dataset.hdf5", "w") as file:
            for key, name, unit, values in [("x0", "pulse_gap", '"s"', times), *measured]:
                file.create_dataset(key, data=values, compression="gzip").attrs.update(name=name, units=unit)
        return "dataset.hdf5"

    def test_the_plain_table_gives_the_truth(self):
        self.assertLess(abs(self.plain["mean"][0] - 2 * np.pi * FREQUENCY), 3 * self.plain["covariance"][0][0] ** 0.5)

    def test_quantify(self):
        times, signal = with_calibration([0, 1])
        z = in_the_plane(signal)
        self.assert_as_plain(self.quantify(times, ("y0", "I", "V", z.real), ("y1", "Q", "V", z.imag)),
                             warning="the last 2 rows")
        z = in_the_plane(SIGNAL)
        self.assert_as_plain(self.quantify(TIMES, ("y0", "magn", "V", abs(z)),
                                           ("y1", "phase", "deg", np.angle(z, deg=True))))
        times, signal = np.append(TIMES, [np.nan] * 5), np.append(SIGNAL, [np.nan] * 5)
        self.assert_as_plain(self.quantify(times, ("y0", "adc", "", signal)), warning="5 of 85")

    def test_pycqed(self):
        with h5py.File(self.dir / "run.hdf5", "w") as file:
            file["Analysis/signal"] = SIGNAL[::-1]
            file["Experimental Data/Data"] = np.column_stack(with_calibration([0.01, -0.01, 1, 0.98])).astype("f4")
            file["Experimental Data/Data"].attrs["column_names"] = np.array([b"Time (s)", b"weight 1 ()"])
        self.assert_as_plain("run.hdf5", warning="the last 4 rows")
        self.assert_as_plain("run.hdf5", "--calibration-rows", 4)
        self.assertEqual(self.json("estimate", "qubit.toml", "run.hdf5", "--calibration-rows", 0)["experiments"], 84)

    def test_qibocal_asks_for_the_qubit(self):
        def table(signal):
            return np.rec.fromarrays([TIMES * 1e9, signal], names="wait,signal")
        np.savez(self.dir / "data.npz", **{'"A1"': table(SIGNAL[::-1]), '"A2"': table(SIGNAL)})
        self.assertIn("A1, A2; choose one with --qubit", self.refusal("data.npz"))
        self.assert_as_plain("data.npz", "--qubit", "A2")

    def test_numpy_in_any_order_and_type(self):
        table = np.c_[TIMES, SIGNAL]
        for stored in [table, table.T, np.asfortranarray(table), table.T.copy().astype(">f4")]:
            np.save(self.dir / "table.npy", stored)
            self.assert_as_plain("table.npy", "--columns", "time (s),signal")
        np.savez_compressed(self.dir / "named.npz", delay_ns=np.rint(TIMES * 1e9).astype("i2"), z=in_the_plane(SIGNAL),
                            note="a remark")
        self.assert_as_plain("named.npz")

    def test_an_unknown_layout_lists_its_arrays(self):
        with h5py.File(self.dir / "own.h5", "w") as file:
            file["run/gaps_us"], file["run/trace"], file["fit"] = TIMES * 1e6, in_the_plane(SIGNAL).real, np.eye(3)
            file["z"] = np.rec.fromarrays([TIMES, SIGNAL], names="a,b")
        self.assertIn("fit (3 × 3), run/gaps_us (80), run/trace (80), z/a (80)", self.refusal("own.h5"))
        self.assert_as_plain("own.h5", "--arrays", "run/gaps_us,run/trace")
        self.assert_as_plain("own.h5", "--arrays", "z/a,z/b", "--time-unit", "s")
        self.assertIn("does not fit", self.refusal("own.h5", "--arrays", "run/trace,fit"))
        self.assertIn("no array 'trace'", self.refusal("own.h5", "--arrays", "trace"))

    def test_matlab_with_drifting_references_and_no_axis(self):
        laser = np.linspace(1, 0.7, TIMES.size)
        counts = np.array([30 * laser, 20 * laser, (20 + 10 * SIGNAL) * laser])
        for options in [{}, {"do_compression": True}, {"format": "4"}]:
            scipy.io.savemat(self.dir / "nv.mat", {"averages": counts, "note": "text"}, **options)
            self.assertIn("--axis", self.refusal("nv.mat", "--columns", "bright,dark,signal"))
            self.assert_as_plain("nv.mat", "--columns", "bright,dark,signal", "--axis", "100ns:8us")

    def test_matlab_structures(self):
        for packed in [False, True]:
            run = {"tau_us": TIMES * 1e6, "iq": in_the_plane(SIGNAL), "notes": np.array(["a", 2], dtype=object)}
            scipy.io.savemat(self.dir / "run.mat", {"run": run, "after": 3}, do_compression=packed)
            self.assert_as_plain("run.mat")

    def test_matlab_7_3(self):
        with h5py.File(self.dir / "run.mat", "w", userblock_size=512) as file:
            z = in_the_plane(SIGNAL)
            for name, values in [("time_s", TIMES), ("trace", np.rec.fromarrays([z.real, z.imag], names="real,imag"))]:
                file.create_dataset(name, data=values[None]).attrs["MATLAB_class"] = np.bytes_("double")
        with open(self.dir / "run.mat", "r+b") as file:
            file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")
        self.assert_as_plain("run.mat")

    def test_nothing_is_unpickled_or_read_from_other_files(self):
        np.save(self.dir / "objects.npy", np.array([Explosive()] * 9, dtype=object))
        self.assertIn("pickled", self.refusal("objects.npy"))
        self.assertFalse((self.dir / "unpickled").exists())
        SIGNAL.tofile(self.dir / "outside.bin")
        with h5py.File(self.dir / "links.h5", "w") as file:
            file["time_s"] = TIMES
            file.create_dataset("signal", SIGNAL.shape, "f8", external=[("outside.bin", 0, SIGNAL.nbytes)])
        self.assertIn("cannot use the array signal", self.refusal("links.h5"))

    def test_files_that_unpack_to_far_more_than_their_size(self):
        zeros = np.zeros(3_000_000)
        np.savez_compressed(self.dir / "big.npz", time=zeros, signal=zeros)
        scipy.io.savemat(self.dir / "big.mat", {"signal": zeros}, do_compression=True)
        with h5py.File(self.dir / "big.h5", "w") as file:
            file.create_dataset("signal", (10**12,), "f8", chunks=(1000,))
        for name in ["big.npz", "big.mat", "big.h5"]:
            self.assertIn("unpacks to more than the limit", self.refusal(name))
        np.savez_compressed(self.dir / "beside.npz", raw=zeros, time_s=TIMES, signal=SIGNAL)
        self.assert_as_plain("beside.npz")

    def test_damaged_files(self):
        self.quantify(TIMES, ("y0", "signal", "V", SIGNAL))
        np.savez(self.dir / "run.npz", time_s=TIMES, signal=SIGNAL)
        scipy.io.savemat(self.dir / "run.mat", {"time_s": TIMES, "signal": SIGNAL}, do_compression=True)
        chance = random.Random(1)
        for name in ["dataset.hdf5", "run.npz", "run.mat"]:
            whole = (self.dir / name).read_bytes()
            (self.dir / "cut").write_bytes(whole[:-40])
            self.assertIn("damaged", self.refusal("cut"))
            for _ in range(8):
                spoilt = bytearray(whole)
                spoilt[chance.randrange(130, len(whole))] ^= 0x55
                (self.dir / "spoilt").write_bytes(spoilt)
                done = subprocess.run([CLI, "estimate", "qubit.toml", "spoilt"], cwd=self.dir, capture_output=True)
                self.assertIn(done.returncode, [0, 2])
                if done.returncode == 0 and name != "dataset.hdf5":  # only the other two have checksums
                    self.assert_as_plain("spoilt")

    def test_an_archive_without_numbers(self):
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as file:
            file.writestr("xl/workbook.xml", "<workbook/>")
        (self.dir / "book.xlsx").write_bytes(archive.getvalue())
        self.assertIn("no arrays or sheets", self.refusal("book.xlsx"))

    def test_text_from_a_pipe(self):
        piped = self.cli("estimate", "qubit.toml", "/dev/stdin", input=(self.dir / "plain.csv").read_text())
        self.assertIn("Experiments: 80", piped.stdout)

    def test_a_log_without_rows_resumes_but_gives_no_estimate(self):
        self.write("log.csv", "time (s),shots,ones\n")
        self.assertIn("empty", self.refusal("log.csv"))
        server = self.start("serve", "qubit.toml", "--heuristic", "pgh", "--log", "log.csv", "--resume")
        self.assertEqual(ask(server, op="estimate")["experiments"], 0)


if __name__ == "__main__":
    unittest.main()
