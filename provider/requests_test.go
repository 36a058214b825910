package provider

import (
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testbucket"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// onBucket gives the provider the bucket itself, since a wrapper would hide what that offers beyond blob.Store.
func onBucket(bucket testbucket.Bucket) func(*site) {
	return func(s *site) {
		s.dir, s.unwrapped = bucket.Dir, true
		s.open = func() blob.Store { return bucket.Open(s.t, "") }
	}
}

// meter counts the requests that reach a bucket.
type meter struct {
	mu     sync.Mutex
	counts testtool.Requests
	lines  []string
	// checking says that a readiness check has begun. Those come by the clock, so their requests are counted apart.
	checking    bool
	checkCounts testtool.Requests
	checks      int
	renewing    bool
}

func (m *meter) see(_ http.ResponseWriter, r *http.Request) bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	kind, query, counts := r.Method, r.URL.Query(), &m.counts
	switch {
	case query.Has("versionId"):
		return false // The table leaves these out.
	case strings.Contains(r.URL.Path, "leases/processes/") && (kind == http.MethodGet || m.renewing):
		m.renewing = kind == http.MethodGet
		return false // Renewals come by the clock, and package blob counts them.
	case query.Has("prefix"):
		kind = "LIST"
	case kind == http.MethodHead && strings.HasSuffix(r.URL.Path, "/format"):
		kind, counts, m.checking = http.MethodGet, &m.checkCounts, true
	case m.checking && strings.Contains(r.URL.Path, "/provider-"):
		counts, m.checking = &m.checkCounts, false
		m.checks++
	case kind == http.MethodHead:
		kind = http.MethodGet
	}
	*counts = counts.Plus(1, testtool.Requests{kind: 1})
	m.lines = append(m.lines, r.Method+" "+r.URL.RequestURI())
	return false
}

// forgetOpenCheck follows a stop, which may have cut a readiness check short after its first request.
func (m *meter) forgetOpenCheck() {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.checking {
		m.checking, m.checkCounts = false, m.checkCounts.Plus(-1, testtool.Requests{http.MethodGet: 1})
	}
}

// take waits for at least so many requests, and starts the count again. Any that come later spoil the next count.
func (m *meter) take(least int) (testtool.Requests, string) {
	for giveUp := time.Now().Add(20 * time.Second); ; time.Sleep(5 * time.Millisecond) {
		m.mu.Lock()
		counts, lines := m.counts, m.lines
		if done := counts.Total() >= least && !m.checking || time.Now().After(giveUp); done {
			m.counts, m.lines = nil, nil
			m.mu.Unlock()
			return counts, strings.Join(lines, "\n")
		}
		m.mu.Unlock()
	}
}

func TestRequestsAreThoseInTheManual(t *testing.T) {
	t.Parallel()
	t.Run("shared", func(t *testing.T) { countRequests(t, testbucket.New(t)) })
	t.Run("one process", func(t *testing.T) {
		testtool.SkipUnlessLong(t)
		countRequests(t, testbucket.New(t), testbucket.LikeGarage)
	})
	t.Run("one process, with versions", func(t *testing.T) {
		testtool.SkipUnlessLong(t)
		countRequests(t, testbucket.Versionable(t).KeepVersions(t), testbucket.LikeB2)
	})
}

func countRequests(t *testing.T, bucket testbucket.Bucket, quirks ...testbucket.Quirk) {
	const samples = 2
	_, column, _ := strings.Cut(strings.ReplaceAll(t.Name(), "_", " "), "/")
	manual, m := testtool.DocumentedRequests(t, column, samples), new(meter)
	unchecked := maps.Clone(manual)
	// sum takes the beginnings of rows. One that is named twice counts twice.
	sum := func(rows ...string) (total testtool.Requests) {
		for _, row := range rows {
			found := 0
			for name, requests := range manual {
				if strings.HasPrefix(name, row) {
					total, found = total.Plus(1, requests), found+1
					delete(unchecked, name)
				}
			}
			if found != 1 {
				t.Fatalf("%d rows of the manual begin with %q", found, row)
			}
		}
		return total
	}
	expect := func(rows ...string) {
		t.Helper()
		want := sum(rows...)
		if got, lines := m.take(want.Total()); !maps.Equal(got, want) {
			t.Errorf("%q took %v, and the manual says %v:\n%s", rows, got, want, lines)
		}
	}
	const (
		signed, sweep, writeTest = "any signed request", "sweep", "write test"
		collect, change, freed   = "collect a vault", "if that finds", "for each object freed"
	)

	s := newSite(t, testchain.Shared(t), onBucket(bucket.Behind(t, append([]testbucket.Quirk{m.see}, quirks...)...)), func(s *site) {
		s.config.LeaseTerm = time.Hour // so that no lease is renewed, however slow the machine
	})
	o := s.newVault(audit.Compact)
	o.put(1)
	o.collect()
	s.stop()
	m.forgetOpenCheck()
	// This makes the requests so far old enough to be swept.
	nonces, _ := filepath.Glob(filepath.Join(bucket.Dir, "nonces", "*")) // the pattern is well formed
	swept := []string{"start", sweep, collect, writeTest}
	for _, nonce := range nonces {
		check(t, os.Chtimes(nonce, time.Time{}, time.Now().Add(-time.Hour)))
		swept = append(swept, "for each signed request")
	}
	sum("for each signed request")
	m.take(0)
	s.start()
	s.get("/readyz")
	expect(swept...)

	// The first upload has the new process load the vault's params.
	o.upload(1)
	check(t, second(o.DiscardUploads(t.Context())))
	m.take(0)

	p := o.upload(1)
	expect(signed, "upload a pack")
	check(t, second(o.Read(t.Context(), p.Root, 0, make([]byte, 100))))
	expect(signed, "read a range")
	o.anchor(append(leavesOf(p), o.manifest...)...)
	expect(signed, "countersign", "for each new pack", "keep a copy of an update")
	o.collect()
	expect(signed, collect, change, "to write the ledger", freed, freed)
	o.collect()
	expect(signed, collect)
	o.upload(1)
	check(t, second(o.DiscardUploads(t.Context())))
	expect(signed, "upload a pack", signed, collect, change, freed, freed, freed)
	o.audit(anchor.Passed)
	eventually(t, "the round is forgotten", func() bool { return s.server.queue.Size() == 0 })
	expect("round of c samples")
	s.stop()
	m.forgetOpenCheck()
	expect("stop")

	if want := testtool.Requests(nil).Plus(m.checks, sum("readiness check")); m.checks == 0 || !maps.Equal(m.checkCounts, want) {
		t.Errorf("%d readiness checks took %v", m.checks, m.checkCounts)
	}
	const day = 24 * time.Hour
	idle := sum().Plus(int(day/time.Minute), sum("readiness check")).Plus(int(day/guard.BucketSuccessStands), sum(writeTest)).
		Plus(int(day/time.Hour), sum(sweep, collect)).Plus(int(day/(20*time.Second)), sum("renew the claim, every 20 seconds"))
	if want := sum("an idle day"); !maps.Equal(idle, want) {
		t.Errorf("an idle day adds up to %v, and the manual says %v", idle, want)
	}
	if len(unchecked) > 0 {
		t.Errorf("nothing checks %v", unchecked)
	}
}

func TestWaitingForFinalityTakesNoLease(t *testing.T) {
	t.Parallel()
	m := new(meter)
	s := newSite(t, testchain.Shared(t), onBucket(testbucket.New(t).Behind(t, m.see)), func(s *site) { s.config.CollectEvery = 5 * time.Millisecond })
	o := s.newVault(audit.Compact)
	// A command that never lands keeps collection waiting, as an update that is not final does.
	check(t, o.propose(o.draft(o.upload(1).Leaf)))
	s.get("/readyz")
	o.collect()
	eventually(t, "collection only reads the ledger", func() bool {
		counts, lines := m.take(5)
		return counts.Total() >= 5 && counts.Total() == strings.Count(lines, "/ledger") && counts.Total() == counts["GET"]
	})
}
