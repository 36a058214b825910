package vault

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

const day = 24 * time.Hour

// fill makes a local folder hold just these files, each with its own name as content.
func (r *rig) fill(dir string, names ...string) string {
	path := filepath.Join(r.source, dir)
	check(r.t, os.RemoveAll(path))
	check(r.t, os.MkdirAll(path, 0o755))
	for _, name := range names {
		r.writeLocal(filepath.Join(dir, name), []byte(name))
	}
	return path
}

func (r *rig) putPaths(paths ...string) Result {
	r.t.Helper()
	result, err := r.Put(r.t.Context(), paths, PutOptions{})
	check(r.t, err)
	return result
}

func (r *rig) putText(name, text string) Result {
	r.t.Helper()
	result, err := r.PutStream(r.t.Context(), name, strings.NewReader(text))
	check(r.t, err)
	return result
}

// expectPrune prunes after a dry run, which must say the same.
func (r *rig) expectPrune(retention Retention, want string) {
	r.t.Helper()
	for _, retention.DryRun = range []bool{true, false} {
		pruned, err := r.Prune(r.t.Context(), retention)
		var held []int
		for _, hold := range pruned.Holds {
			held = append(held, hold.Version)
		}
		if got := fmt.Sprint("dropped ", pruned.Dropped, ", held ", held); got != want || err != nil {
			r.t.Fatalf("%+v: %s, want %s: %v", retention, got, want, err)
		}
	}
}

func (r *rig) expectReductions(want ...Reduction) {
	r.t.Helper()
	got := must(r.Reductions(r.t.Context()))
	for i := range got {
		if got[i].Time.IsZero() && !got[i].Torn {
			r.t.Errorf("%+v has no time", got[i])
		}
		got[i].Time = time.Time{}
	}
	if !slices.Equal(got, want) {
		r.t.Fatalf("the reductions are %+v, want %+v", got, want)
	}
}

// dropNotes leaves the log as a release that knows no notes would have written it.
func (r *rig) dropNotes() {
	must(r.write(r.t.Context(), anchor.KindPrune, func(u *update) error {
		u.base.notes, u.rewrite = catalog.Notes{}, &logRewrite{blobs: u.base.index.From(u.base.loadPage, 0), versions: u.base.versions}
		return nil
	}))
}

func expectCounts(t *testing.T, what string, r Result, want string) {
	t.Helper()
	got := fmt.Sprintf("+%d ~%d -%d", r.AddedFiles, r.ChangedFiles, r.RemovedFiles)
	for _, w := range r.Warnings {
		got += " " + w.Name
		if w.From != "" {
			got += " moved"
		}
	}
	if r.Suspect {
		got += " suspect"
	}
	if got != want {
		t.Errorf("%s: got %q, want %q", what, got, want)
	}
}

func TestWhichPutsAreSuspect(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	huge := r.writeLocal("huge", randomBytes(1, 100_000))
	expectCounts(t, "the first put", r.putPaths(huge, r.fill("d", "a", "b", "c", "d")), "+5 ~0 -0")
	expectCounts(t, "exactly half", r.putPaths(huge, r.fill("d", "a", "b")), "+0 ~0 -2")
	expectCounts(t, "as many others", r.putPaths(huge, r.fill("d", "x", "y")), "+2 ~0 -2 d suspect")
	expectCounts(t, "growth", r.store("d/x", []byte("much longer")), "+0 ~1 -0")
	expectCounts(t, "the bytes", r.store("d/x", nil), "+0 ~1 -0 d suspect")
	dir := r.fill("d")
	check(t, os.Remove(dir))
	check(t, os.Symlink("unmounted", dir))
	expectCounts(t, "a dangling link", r.putPaths(dir), "+0 ~0 -2 d suspect")

	r.putText("dumps/large.sql", strings.Repeat("row", 1000))
	expectCounts(t, "a stream", r.putText("dumps/shop.sql", "rows"), "+1 ~0 -0")
	expectCounts(t, "a failed dump", r.putText("dumps/shop.sql", ""), "+0 ~1 -0 dumps/shop.sql suspect")
	expectCounts(t, "another failed dump", r.putText("dumps/shop.sql", ""), "+0 ~0 -0")

	app := r.fill("app", "one", "two")
	r.putPaths(app)
	r.putText("app/db", "x")
	expectCounts(t, "a folder over a stream", r.putPaths(app), "+0 ~0 -1 app/db moved suspect")
	expectCounts(t, "rm", must(r.Remove(t.Context(), []string{"app"})), "+0 ~0 -2")
	expectCounts(t, "a put after rm", r.putPaths(r.fill("other/app")), "+0 ~0 -0")
}

func TestANameFromAnotherPath(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	shop, wiki := r.fill("shop/data", "db"), r.fill("wiki/data", "db", "pages")
	r.putPaths(shop)
	check(t, os.Symlink("shop", filepath.Join(r.source, "link")))
	r.writeLocal("shop/data/db", []byte("v2"))
	relative := must(filepath.Rel(must(os.Getwd()), filepath.Join(r.source, "link", "data")))
	expectCounts(t, "another spelling", r.clone().putPaths(relative), "+0 ~1 -0")
	expectCounts(t, "a clash", r.clone().putPaths(wiki), "+1 ~1 -0 data moved suspect")
	r.expectPrune(Retention{Last: 1}, "dropped [1], held [2]")
	r.expect("data/db", 2, []byte("v2"))

	// A folder that only moved is worth one warning, though that put sends no transaction.
	moved := filepath.Join(r.fill("moved"), "data")
	check(t, os.Rename(wiki, moved))
	expectCounts(t, "a move", r.putPaths(moved), "+0 ~0 -0 data moved")
	r.writeLocal("moved/data/db", []byte("v4"))
	expectCounts(t, "a change after the move", r.putPaths(moved), "+0 ~1 -0")

	expectCounts(t, "a name of its own", must(r.Put(t.Context(), []string{shop}, PutOptions{As: "/sites/shop/", Exclude: []string{"sites/shop/*"}})), "+1 ~0 -0")
	r.expect("sites/shop/db", 0, []byte("v2"))
	for as, phrase := range map[string]string{"../x": "can't be a name", "data/db/x": "is a file"} {
		_, err := r.Put(t.Context(), []string{shop}, PutOptions{As: as})
		wantError(t, err, nil, phrase)
	}
	_, err := r.Put(t.Context(), []string{shop, moved}, PutOptions{As: "x"})
	wantError(t, err, nil, "only one path")
}

func TestAHoldLastsThirtyDaysInAnyHome(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	r := newRigOn(t, chain.Node)
	r.putText("db", "old rows")
	r.putText("db", "good rows")
	chain.Advance(t, 40*day)
	r.putText("db", "")
	r.putText("other", "1")
	r.expectPrune(Retention{Last: 1}, "dropped [1 3], held [2]")
	r.expectReductions(Reduction{Version: 3, Before: 2, Suspect: true, Name: "db"})

	chain.Advance(t, 29*day)
	r.putText("db", "rows again")
	r.clone().expectPrune(Retention{Last: 1}, "dropped [4], held [2]")
	r.clone().expectReductions(Reduction{Version: 3, Before: 2, Suspect: true, Name: "db", Restored: true})
	r.expect("db", 2, []byte("good rows"))

	chain.Advance(t, 2*day)
	r.expectReductions()
	r.expectPrune(Retention{Last: 1}, "dropped [2], held []")
	r.putText("db", "")
	r.expectPrune(Retention{Last: 1, Force: true}, "dropped [5], held []")
	r.expectReductions()
}

func TestVersionsOfAnEarlierReleaseAreJudgedToo(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.putText("dumps/large.sql", strings.Repeat("row", 1000))
	r.putText("dumps/shop.sql", "rows")
	r.putText("dumps/shop.sql", "")
	dir := r.fill("d", "a", "b", "c")
	check(t, os.Chtimes(dir, time.Time{}, time.Now().Add(time.Hour)))
	r.putPaths(dir)
	r.store("d/a", nil)
	r.putPaths(r.fill("d"))
	must(r.Remove(t.Context(), []string{"dumps"}))
	r.putText("dumps/large.sql", "r")
	r.dropNotes()
	shop, d := Reduction{Version: 3, Before: 2, Suspect: true, Name: "dumps/shop.sql"}, Reduction{Version: 6, Before: 5, Suspect: true, Name: "d"}
	r.expectReductions(shop, d, Reduction{Version: 7, Before: 6})
	r.expectPrune(Retention{Last: 1}, "dropped [1 3 4 6 7], held [2 5]")
	r.clone().expectPrune(Retention{Last: 1}, "dropped [], held [2 5]")
	r.expectReductions(shop, d)
	// All that is left of the rm now is a gap.
	r.dropNotes()
	r.expectPrune(Retention{Last: 1}, "dropped [2 5], held []")
}

func TestKeepWithinKeepsWhatWasCurrent(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	r, week := newRigOn(t, chain.Node), Retention{Within: 7 * day}
	r.putText("f", "1")
	r.putText("f", "2")
	chain.Advance(t, 60*day)
	r.putText("f", "3")
	r.expectPrune(week, "dropped [1], held []")
	chain.Advance(t, 6*day)
	r.expectPrune(week, "dropped [], held []")
	chain.Advance(t, 2*day)
	r.expectPrune(week, "dropped [2], held []")

	// The chain loses the times of versions 4 and 5, and the writer's clock is weeks behind it.
	before := chain.Head(t)
	r.putText("f", "4")
	r.putText("f", "5")
	chain.RollBack(t, before)
	chain.Advance(t, 2*replica.CommandLifetime+time.Minute)
	must(r.Reanchor(t.Context(), false))
	r.expectPrune(week, "dropped [], held []")
	chain.Advance(t, 8*day)
	r.expectPrune(week, "dropped [3 4], held []")
}
