package main

import (
	"crypto/rand"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// program is one column of the results: restic, or a holdfast binary with a chain of its own.
type program struct {
	name, path    string
	isRestic      bool
	rpc, contract string
}

// addHoldfast takes NAME=PATH, or a path that is its own name.
func (b *bench) addHoldfast(argument string) {
	name, path, named := strings.Cut(argument, "=")
	if !named {
		path = name
	}
	p, dir := &program{name: name, path: path}, b.newPath()
	_, p.rpc = b.serve(path, "devnet", "--home", filepath.Join(dir, "home"), "--listen", "0", "--data", filepath.Join(dir, "chain"))
	p.contract = b.execute(path, "--json", "--home", filepath.Join(dir, "deployer"), "deploy", "--rpc", p.rpc).fields().Contract
	b.programs, b.holdfasts = append(b.programs, p), append(b.holdfasts, p)
}

func (b *bench) addRestic() {
	version := strings.Fields(string(b.execute(b.restic, "version").output))
	b.programs = append(b.programs, &program{name: strings.Join(version[:min(2, len(version))], " "), path: b.restic, isRestic: true})
}

func (b *bench) newPath() string { return filepath.Join(b.work, rand.Text()) }

// store is a new vault at a new provider, or a new restic repository on the same disk. Both have their default options.
type store struct {
	*program
	bench    *bench
	dir, url string
	provider *exec.Cmd
	holds    string // what the results call its content
}

func (b *bench) newStores(programs []*program, holds string) (stores []*store) {
	for _, p := range programs {
		s := &store{program: p, bench: b, dir: b.newPath(), holds: holds}
		if p.isRestic {
			s.run("init")
		} else {
			s.provider, s.url = b.serve(p.path, "provider", "--home", s.in("provider"), "--listen", "0", "--rpc", p.rpc, "--contract", p.contract)
			s.record("gas to create a vault", count, s.run("init", "--rpc", p.rpc, "--contract", p.contract, "--provider", s.url).fields().Gas)
		}
		stores = append(stores, s)
	}
	return stores
}

func (s *store) in(names ...string) string { return filepath.Join(s.dir, filepath.Join(names...)) }

func (s *store) record(measure string, u unit, figure float64) {
	s.bench.table.add(s.program, measure, u, figure)
}

func (s *store) run(args ...string) outcome { return s.bench.execute(s.path, s.arguments(args...)...) }

func (s *store) arguments(args ...string) []string {
	common := []string{"--json", "--home", s.in("owner")}
	if s.isRestic {
		common = []string{"--repo", s.in("provider", "store"), "--cache-dir", s.in("owner"), "--quiet"}
	}
	return append(common, args...)
}

func (s *store) put(source string) outcome {
	if s.isRestic {
		return s.run("backup", source)
	}
	return s.run("put", source)
}

func (s *store) restore() outcome {
	if s.isRestic {
		return s.run("restore", "latest", "--target", s.in("restored"))
	}
	return s.run("get", "--to", s.in("restored"))
}

// expectRestored keeps a fast restore of the wrong bytes from counting, and then removes the copy.
func (s *store) expectRestored(source string) {
	restored := s.in("restored", filepath.Base(source))
	if s.isRestic {
		restored = s.in("restored", source)
	}
	s.bench.execute("diff", "--recursive", "--brief", "--no-dereference", source, restored)
	removeAll(s.in("restored"))
}

// check records an audit, which samples, or restic's check, which reads every byte.
func (s *store) check() {
	what := s.holds
	if s.isRestic {
		s.record("check "+what, seconds, s.run("check", "--read-data").seconds)
		return
	}
	audit := s.run("audit")
	round := audit.fields()
	must.Hold(round.Outcome == "passed", "%s: the audit of %s ended as %q", s.name, what, round.Outcome)
	s.record("check "+what, seconds, audit.seconds)
	s.record("audit of "+what+": samples", count, round.Samples)
	s.record("audit of "+what+": bytes downloaded", count, round.Downloaded)
	s.record("audit of "+what+": gas", count, round.Gas)
	s.record("audit of "+what+": gas for the proof", count, round.ProofGas)
}

func (s *store) remove() {
	if !s.isRestic {
		stopServer(s.provider)
	}
	removeAll(s.dir)
}
