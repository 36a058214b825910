package inplace

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"os"
	"reflect"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/vault"
)

func TestAnObjectThatChangesDuringAScanIsNoAlarm(t *testing.T) {
	type moment struct {
		route  string
		change func(*rig)
	}
	cases := map[string]moment{}
	for when, route := range map[string]string{"before its read": "POST read", "before its tags": "PUT objects", "before its proof": "POST proofs"} {
		for what, change := range map[string]func(*rig){
			"vanishes":    func(r *rig) { r.remove("b") },
			"grows":       func(r *rig) { r.write("b", append(someFiles()["b"], "more"...)) },
			"is replaced": func(r *rig) { r.write("b", randomBytes(9, 2*block+7)) },
		} {
			cases[what+" "+when] = moment{route, change}
		}
	}
	each(t, cases, func(t *testing.T, m moment) {
		r := newRig(t, someFiles())
		r.once(m.route, func(*exchange) { m.change(r) })
		if scanned := r.expectScan(ScanOptions{}, nil); scanned.Added != len(readFiles(t, r.dir)) {
			t.Errorf("the scan counts %d new objects", scanned.Added)
		}
		r.expectWhole()
		if again := r.expectScan(ScanOptions{}, nil); again.Version != 1 {
			t.Errorf("the next scan made version %d", again.Version)
		}
	}, "vanishes before its tags", "grows before its read", "is replaced before its proof")
}

func TestAnObjectThatNeverSettlesHoldsUpNoOther(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newRig(t, content)
	var size atomic.Int64
	r.hook("POST read", func(x *exchange) {
		if _, does := x.reads("b"); does {
			r.write("b", randomBytes(9, int(size.Add(1))))
		}
	})
	r.expectScan(ScanOptions{}, vault.ErrPartial, "b unaudited")
	delete(content, "b")
	r.expectAnchored(content)
}

func TestALargeObjectThatChangesBetweenItsPacksIsNotTorn(t *testing.T) {
	t.Parallel()
	content := randomBytes(1, 513*block)
	r := newRig(t, files{"large": content})
	r.once("POST read", func(x *exchange) {
		x.forward()
		content[0], content[len(content)-1] = ^content[0], ^content[len(content)-1]
		r.write("large", content)
	})
	r.expectScan(ScanOptions{}, nil)
	r.expectAnchored(files{"large": content})
}

func TestASourceThatGoesAwayDuringAScanIsAnOutage(t *testing.T) {
	type outage struct {
		route string
		// strays are the mount point's own files.
		strays files
	}
	note := files{"NOT_MOUNTED": {}}
	each(t, map[string]outage{
		"listing": {"POST list", nil}, "read": {"POST read", nil}, "tags": {"PUT objects", nil}, "proof": {"POST proofs", nil},
		"listing, with a stray file": {"POST list", note}, "tags, with a stray file": {"PUT objects", note},
	}, func(t *testing.T, o outage) {
		r := newScanned(t, someFiles())
		r.write("new", []byte("new"))
		seq, away, mountPoint := r.seq(), t.TempDir()+"/away", o.strays.writeTo(t)
		r.once(o.route, func(*exchange) { check(t, errors.Join(os.Rename(r.dir, away), os.Rename(mountPoint, r.dir))) })
		_, found, err := r.scan(ScanOptions{Accept: true})
		if wantError(t, err, nil, "not mounted"); errors.Is(err, vault.ErrIntegrity) || len(found) > 0 || r.seq() != seq {
			t.Fatalf("the outage was taken for a loss: %q, %v", found, err)
		}
		check(t, errors.Join(os.RemoveAll(r.dir), os.Rename(away, r.dir)))
		r.expectScan(ScanOptions{}, nil)
		r.expectWhole()
	}, "tags")
}

// interrupt stops a scan at the first request of a route for which ready is true. That request never arrives.
func (r *rig) interrupt(options ScanOptions, route string, ready func(*exchange) bool) {
	r.t.Helper()
	ctx, stop := context.WithCancel(r.t.Context())
	defer stop()
	r.hook(route, func(x *exchange) {
		if ready == nil || ready(x) {
			stop()
			x.answer(http.StatusServiceUnavailable, nil)
		}
	})
	_, err := r.Scan(ctx, options)
	r.hook(route, nil)
	wantError(r.t, err, context.Canceled, "")
	r.takeReads()
}

func TestAnInterruptedScanReadsNoFinishedObjectAgain(t *testing.T) {
	t.Parallel()
	content := someFiles()
	content["large"] = randomBytes(9, (ownPacksFrom+1)*block)
	r := newRig(t, content)
	notes := r.now().newStaging(&objectlist.List{}).dir
	r.interrupt(ScanOptions{}, "POST read", func(x *exchange) bool {
		_, isLarge := x.reads("large")
		for isLarge && len(notes.Packs()) == 0 && x.Context().Err() == nil {
			time.Sleep(time.Millisecond)
		}
		return isLarge
	})
	r.hook("POST checks", func(*exchange) { wantList(t, "read by the second scan", r.takeReads(), "large") })
	r.interrupt(ScanOptions{}, "POST commands", nil)

	r.hook("POST checks", nil)
	r.lose()
	r.write("new", []byte("new"))
	if scanned := r.expectScan(ScanOptions{}, nil); scanned.Added != len(content)+1 || scanned.Version != 1 || len(notes.Packs()) > 0 {
		t.Errorf("the third scan gave %+v, and left %d notes", scanned, len(notes.Packs()))
	}
	wantList(t, "read by the third scan", r.takeReads(), "new")
	r.expectWhole()
}

func TestAnInterruptedScanIsNotTakenUpIfItNoLongerFits(t *testing.T) {
	each(t, map[string]func(*rig){
		"an object was rewritten": func(r *rig) { r.write("a", randomBytes(9, 100)) },
		"an object has rotted":    func(r *rig) { r.rot("a", 0) },
		"an object is gone":       func(r *rig) { r.remove("a") },
		"the uploads were freed":  func(r *rig) { must(r.remote().DiscardUploads(r.t.Context())) },
		"another home came first": func(r *rig) {
			r.write("0", []byte("first"))
			r.hook("POST list", hiding("a"))
			r.otherHome().expectScan(ScanOptions{}, nil)
			r.hook("POST list", nil)
		},
	}, func(t *testing.T, meanwhile func(*rig)) {
		r := newRig(t, someFiles())
		r.interrupt(ScanOptions{}, "POST commands", nil)
		meanwhile(r)
		r.expectScan(ScanOptions{}, nil)
		r.expectWhole()
	}, "an object has rotted")
}

func running(work func()) ScanOptions {
	return ScanOptions{Command: func(context.Context) error { work(); return nil }}
}

func TestWhatACommandChangedStaysApprovedThroughAnInterruption(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.interrupt(running(func() {
		r.remove("a")
		r.write("b", []byte("by the command"))
		r.write("empty", []byte("by the command"))
	}), "POST commands", nil)

	// An approval is for one change, and not for whatever follows it.
	r.write("empty", []byte("by somebody else"))
	r.remove("dir/c")
	r.expectScan(ScanOptions{}, vault.ErrIntegrity, "a removed accepted", "b altered accepted", "dir/c removed", "empty altered")
	r.expectAnchored(files{"b": []byte("by the command"), "dir/c": content["dir/c"], "empty": {}})

	// Nor does it outlast its use.
	r.write("a", content["a"])
	r.expectScan(ScanOptions{}, vault.ErrIntegrity, "dir/c removed", "empty altered")
	r.remove("a")
	r.expectScan(ScanOptions{}, vault.ErrIntegrity, "a removed", "dir/c removed", "empty altered")
}

func TestACommandThatFailsHasNothingAccepted(t *testing.T) {
	t.Parallel()
	content, failure := someFiles(), errors.New("exit status 1")
	r := newScanned(t, content)
	r.expectScan(ScanOptions{Command: func(context.Context) error { r.remove("a"); return failure }}, failure, "a removed")
	r.expectScan(running(func() {}), vault.ErrIntegrity, "a removed")
	r.expectAnchored(content)
}

func TestACommandDoesNotCoverDamageFromBeforeIt(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.rot("b", 0)
	r.expectRound(vault.AuditOptions{}, anchor.Failed)
	r.write("a", nil)
	r.expectScan(running(func() { r.touch("b"); r.remove("a") }), vault.ErrIntegrity, "a removed", "b altered")
	r.expectAnchored(content)
}

func TestNoRoundFromTheHomeMeetsACommand(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	key, _ := r.nameAuditor()
	stranger := r.provider.Node.Client(t, key)
	scanned := r.expectScan(running(func() {
		r.remove("a")
		ended, stop := context.WithTimeout(t.Context(), 10*lockRetry)
		defer stop()
		if rounds, err := r.Audit(ended, vault.AuditOptions{}); len(rounds) > 0 || !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("the home's audit gave %+v and %v", rounds, err)
		}
		round := must(stranger.Open(t.Context(), anchor.Request{Vault: r.config.ID, Samples: 100}))
		if record := must(stranger.Wait(t.Context(), round)); record.Round != 1 || record.Outcome != anchor.Failed {
			t.Errorf("another's round gave %+v", record)
		}
	}), nil, "a removed accepted")
	if len(scanned.Rounds) != 1 || !scanned.Rounds[0].Full || scanned.Rounds[0].Outcome != anchor.Passed {
		t.Errorf("the failed round was followed by %+v", scanned.Rounds)
	}
	r.expectRound(vault.AuditOptions{}, anchor.Passed)
}

func TestTwoHomesScanAtOnce(t *testing.T) {
	each(t, map[string]string{"reading": "POST read", "repacking": "POST repack", "proposing": "POST commands"}, func(t *testing.T, route string) {
		r := newScanned(t, someFiles())
		other, runs := r.otherHome(), 0
		r.write("first", []byte("first"))
		r.once(route, func(*exchange) {
			r.write("second", []byte("second"))
			if _, found, err := other.scan(ScanOptions{}); !slices.Equal(found, []string{"a removed"}) {
				t.Errorf("the other home found %q: %v", found, err)
			}
			r.write("third", []byte("third"))
		})
		scanned := r.expectScan(running(func() { runs++; r.remove("a") }), nil, "a removed accepted")
		if scanned.Version != 3 || scanned.Added != 1 || runs != 1 {
			t.Errorf("the scan that came second ran its command %d times, and gave %+v", runs, scanned)
		}
		other.expectWhole()
	}, "proposing")
}

func TestAScanThatTheChainHasLostIsAnchoredAgain(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	r := newScanned(t, someFiles(), func(s *setup) { s.node = chain.Node })
	before := chain.Head(t)
	r.write("new", []byte("new"))
	r.expectScan(ScanOptions{}, nil)
	r.remove("a")
	lost := r.expectScan(ScanOptions{Accept: true}, nil, "a removed accepted")
	chain.RollBack(t, before)
	chain.Advance(t, 2*replica.CommandLifetime+time.Minute) // Until they expire, the signed commands are just sent again.
	r.takeReads()

	_, _, err := r.scan(ScanOptions{})
	wantError(t, err, vault.ErrRolledBack, "")
	if again := must(r.onChain.Reanchor(t.Context(), false)); again.Version != 3 || again.Root != lost.Root {
		t.Fatalf("anchored again: %+v", again)
	}
	r.otherHome().expectWhole()
	r.write("later", []byte("later"))
	r.expectScan(ScanOptions{}, nil)
	wantList(t, "read", r.takeReads(), "later")
	if versions := must(r.Versions(t.Context())); len(versions) != 4 || versions[2].Root != lost.Root {
		t.Errorf("the versions are %+v", versions)
	}
	r.expectRound(vault.AuditOptions{}, anchor.Passed)
}

func TestADryRunReadsAndChangesNothing(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	r.write("new", []byte("new"))
	r.write("a", randomBytes(9, 100))
	r.touch("b")
	r.remove("empty")
	seq, noted := r.seq(), must(r.now().scanNote().Read())
	r.expectScan(ScanOptions{DryRun: true}, vault.ErrIntegrity, "a altered", "empty removed", "new added")
	r.expectScan(ScanOptions{DryRun: true, Accept: true}, nil, "a altered accepted", "empty removed accepted", "new added")
	if wantList(t, "read", r.takeReads()); r.seq() != seq || !reflect.DeepEqual(must(r.now().scanNote().Read()), noted) {
		t.Error("the chain or the home's note has changed")
	}
}

func TestAPagedListingLosesNoObject(t *testing.T) {
	t.Parallel()
	content := files{"a.b": {1}, "a/b": {2}, "a0": {3}, "line\nbreak": {4}, "\xff\xfe": {5}, " ": {6}}
	r := newRig(t, content)
	r.hook("POST list", listing(func(page *api.Listing) {
		if len(page.Objects) > 1 {
			page.Objects, page.More = page.Objects[:1], true
		}
	}))
	r.expectScan(ScanOptions{}, nil)
	r.expectScan(ScanOptions{}, nil)
	r.expectAnchored(content)
}

func TestWhatCantBeListedOrReadIsNotGone(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.hook("POST list", listing(func(page *api.Listing) {
		page.Objects[0].Kind, page.Objects[2] = source.Cold, source.Info{Name: "dir/", Kind: source.Unreadable}
	}))
	r.expectScan(ScanOptions{Accept: true}, vault.ErrPartial, "a unaudited", "dir/ unaudited")
	r.expectAnchored(content)

	// A scan that fails later still tells of what is gone.
	r.hook("POST list", nil)
	r.hook("POST read", replying(uint(0)))
	r.remove("b")
	r.write("new", []byte("new"))
	scanned, found, _ := r.scan(ScanOptions{})
	if wantList(t, "found", found, "b removed"); scanned.Finished || must(r.now().scanNote().Read()).Changed.Count != 1 {
		t.Errorf("the loss is not noted: %+v", scanned)
	}
}

func TestDamageFromBeforeTheFirstScanIsNotAnchored(t *testing.T) {
	t.Parallel()
	named := func(folder string, data []byte) string { return fmt.Sprintf("%s/%x", folder, sha256.Sum256(data)) }
	key, pack := randomBytes(1, 400), randomBytes(2, block+1)
	sound := files{"config": randomBytes(3, 155), named("keys", key): key}
	r := newRig(t, sound)
	r.write("locks/"+named("x", key)[2:], key)
	r.write(named("data/00", pack), pack)
	r.rot(named("data/00", pack), block)
	r.expectScan(ScanOptions{Accept: true}, vault.ErrIntegrity, named("data/00", pack)+" corrupt")
	r.expectAnchored(sound)
	r.expectFull(anchor.Passed)
}

func TestAReceiptProvesOneContent(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.write("a", []byte("later"))
	r.expectScan(ScanOptions{Accept: true}, nil, "a altered accepted")
	holds := func(version int, data []byte) bool {
		file := must(os.Open(files{"f": data}.writeTo(t) + "/f"))
		defer func() { _ = file.Close() }()
		return must(r.Receipt(t.Context(), "a", version)).Check(t.Context(), r.config.Chain, file) == nil
	}
	if got := []bool{holds(1, content["a"]), holds(2, []byte("later")), holds(2, content["a"]), holds(1, []byte("later"))}; !slices.Equal(got, []bool{true, true, false, false}) {
		t.Errorf("the receipts hold as %v", got)
	}
	verified, err := r.Verify(t.Context(), content.writeTo(t), vault.VerifyOptions{})
	if !errors.Is(err, vault.ErrIntegrity) || len(verified.Differences) != 1 || verified.Differences[0].Path != "a" {
		t.Errorf("the old files against the latest version: %+v, %v", verified, err)
	}
	must(r.Verify(t.Context(), content.writeTo(t), vault.VerifyOptions{Version: 1}))
}
