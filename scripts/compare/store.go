package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

// store is a new vault at a new provider, or a peer's new repository. All have their default options.
type store struct {
	*program
	bench    *bench
	dir, url string
	provider *exec.Cmd
	holds    string // what the results call its content
	// location is the folder or the bucket that has the data, as the program names it.
	location string
	// rootObject is what kopia calls the last thing that it stored.
	rootObject  string
	creationGas float64
}

func (b *bench) newStores(programs []*program, holds string) (stores []*store) {
	for _, p := range programs {
		s := b.newStore(p, holds)
		if p.kind == holdfast {
			s.record("gas to create a vault", count, s.creationGas)
		}
		stores = append(stores, s)
	}
	return stores
}

// newStore makes one on the local disk.
func (b *bench) newStore(p *program, holds string) *store {
	s := &store{program: p, bench: b, dir: b.newPath(), holds: holds}
	s.create(s.in("provider", "store"))
	return s
}

func (s *store) create(location string, providerFlags ...string) {
	switch s.location = location; s.kind {
	case restic:
		s.run("init")
	case kopia:
		s.run("repository", "create", "filesystem", "--path", location, "--cache-directory", s.in("owner"), "--no-check-for-updates")
	default:
		s.serve("0", providerFlags...)
		s.creationGas = s.run("init", "--rpc", s.rpc, "--contract", s.contract, "--provider", s.url).fields().Gas
	}
}

func (s *store) serve(address string, providerFlags ...string) {
	flags := []string{"provider", "--home", s.in("provider"), "--store", s.location, "--listen", address, "--rpc", s.rpc, "--contract", s.contract}
	s.provider, s.url = s.bench.serve(s.path, append(flags, providerFlags...)...)
}

// restart rids a provider on the local disk of the buffers that a large transfer has left it with.
func (s *store) restart() {
	stopServer(s.provider)
	s.serve(strings.TrimPrefix(s.url, "http://"))
}

func (s *store) in(names ...string) string { return filepath.Join(s.dir, filepath.Join(names...)) }

func (s *store) record(measure string, u unit, figure float64) {
	s.bench.table.add(s.program, measure, u, figure)
}

func (s *store) run(args ...string) outcome { return s.bench.execute(s.path, s.arguments(args...)...) }

func (s *store) arguments(args ...string) []string {
	return append(map[kind][]string{
		holdfast: {"--json", "--home", s.in("owner")},
		restic:   {"--repo", s.location, "--cache-dir", s.in("owner"), "--quiet"},
		kopia:    {"--config-file", s.in("kopia.config"), "--log-dir", s.in("logs"), "--no-progress"},
	}[s.kind], args...)
}

func (s *store) put(source string) outcome {
	switch s.kind {
	case restic:
		return s.run("backup", source)
	case kopia:
		put := s.run("snapshot", "create", "--json", source)
		var snapshot struct{ RootEntry struct{ Obj string } }
		must.Do(json.Unmarshal(put.output, &snapshot))
		s.rootObject = snapshot.RootEntry.Obj
		return put
	}
	return s.run("put", source)
}

func (s *store) storedMB() float64 {
	_, size := s.bench.sizeOf(s.location)
	return size
}

// restore counts a sync in its time, since not every program waits for the disk.
func (s *store) restore() outcome {
	get := s.run(map[kind][]string{
		holdfast: {"get", "--to", s.in("restored")},
		restic:   {"restore", "latest", "--target", s.in("restored")},
		kopia:    {"restore", s.rootObject, s.in("restored")},
	}[s.kind]...)
	get.seconds += s.bench.flush()
	return get
}

// restored is where restore has put source.
func (s *store) restored(source string) string {
	return s.in("restored", map[kind]string{holdfast: filepath.Base(source), restic: source}[s.kind])
}

// expectRestored keeps a fast restore of the wrong bytes from counting, and then removes the copy.
func (s *store) expectRestored(source string) {
	s.bench.execute("diff", "--recursive", "--brief", "--no-dereference", source, s.restored(source))
	removeAll(s.in("restored"))
}

// check records an audit, which samples, or a peer's check, which reads every byte.
func (s *store) check() {
	what := s.holds
	if readAll := map[kind][]string{restic: {"check", "--read-data"}, kopia: {"snapshot", "verify", "--verify-files-percent=100"}}[s.kind]; readAll != nil {
		s.record("check "+what, seconds, s.run(readAll...).seconds)
		return
	}
	audit := s.audit()
	round := audit.fields()
	s.record("check "+what, seconds, audit.seconds)
	s.record("audit of "+what+": samples", count, round.Samples)
	s.record("audit of "+what+": bytes downloaded", count, round.Downloaded)
	s.record("audit of "+what+": gas", count, round.Gas)
	s.record("audit of "+what+": gas for the proof", count, round.ProofGas)
}

// audit must pass.
func (s *store) audit(flags ...string) outcome {
	audit := s.run(append([]string{"audit"}, flags...)...)
	must.Hold(audit.fields().Outcome == "passed", "%s: the audit of %s ended as %q", s.name, s.holds, audit.fields().Outcome)
	return audit
}

func (s *store) remove() {
	if s.provider != nil {
		stopServer(s.provider)
	}
	removeAll(s.dir)
}
