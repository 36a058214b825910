package vault

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/blobindex"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/note"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/storage"
)

// flush is a writer's update that keeps the first run, and merges all else into a second. As it is made, it is honest.
type flush struct {
	base     *catalogReader
	kept     []catalog.Run
	merged   []catalog.Placed
	logged   []catalog.Placed
	versions []catalog.Version
	notes    catalog.Notes
	// inPage, inLocator and inRuns change each page, where it is said to be, and what the head says.
	inPage    func(number int, page []byte)
	inLocator func(*catalog.Locator)
	inRuns    func([]catalog.Run) []catalog.Run
}

func (r *rig) forgeFlush(change func(*flush)) (anchored replica.State) {
	var u *update
	check(r.t, r.cheat(func(started *update) { u = started }, func(state *replica.State) {
		c := u.base
		f := &flush{
			base: c, kept: slices.Clone(c.head.Runs[:1]), versions: append(slices.Clone(c.versions), *u.newVersion),
			inPage: func(int, []byte) {}, inLocator: func(*catalog.Locator) {}, inRuns: slices.Clone[[]catalog.Run],
		}
		f.notes.Add(c.notes)
		// New blobs in a pack that the vault has make the run three leaves long.
		for blob, err := range blobindex.Merge(c.index.From(c.loadPage, 1), syntheticBlobs(1, 300, 1)) {
			if check(r.t, err); blob.Pack == syntheticPack(0) {
				blob.Pack = c.head.Runs[0].Root.Pack
			}
			f.merged = append(f.merged, blob)
		}
		change(f)
		pointer := note.PointerOf(state.Head)
		pointer.Head = f.write(u.blobs)
		state.Head = note.HeadOf(pointer)
		anchored = *state
		check(r.t, u.blobs.nodes.Flush())
	}))
	return anchored
}

func (f *flush) write(w *blobWriter) catalog.Locator {
	slices.SortFunc(f.merged, func(a, b catalog.Placed) int { return a.Compare(b.ID) })
	pages := 0
	run := must(blobindex.Write(func(page []byte) (catalog.Locator, error) {
		f.inPage(pages, page)
		pages++
		at, err := w.addPage(page)
		f.inLocator(&at)
		return at, err
	}, blobindex.StreamOf(f.merged)))
	segment := catalog.AppendPlaced(nil, f.logged)
	for _, version := range f.versions {
		segment = catalog.AppendVersion(segment, version)
	}
	head := catalog.Head{Runs: f.inRuns(append(f.kept, run)), Segments: []catalog.Locator{must(w.addRecord(catalog.AppendNotes(segment, f.notes)))}}
	return must(w.addRecord(head.Bytes()))
}

func (f *flush) firstOf(run int) catalog.Placed {
	for blob, err := range blobindex.Scan(f.base.loadPage, f.base.head.Runs[run]) {
		return must(blob, err)
	}
	panic("a run is empty")
}

func (f *flush) leaveOut(blob catalog.Placed) {
	f.merged = slices.DeleteFunc(f.merged, func(b catalog.Placed) bool { return b == blob })
}

func inLastRun(change func(*catalog.Run)) func(*flush) {
	return func(f *flush) {
		f.inRuns = func(runs []catalog.Run) []catalog.Run {
			change(&runs[len(runs)-1])
			return runs
		}
	}
}

func inPage(number int, change func(page []byte)) func(*flush) {
	return func(f *flush) {
		f.inPage = func(n int, page []byte) {
			if n == number {
				change(page)
			}
		}
	}
}

// nameIn returns the name of a leaf's entry.
func nameIn(leaf []byte, entry int) []byte { return leaf[2+16*int(leaf[1])+29*entry:][:16] }

func moved(blob catalog.Placed) catalog.Placed {
	blob.Offset++
	return blob
}

var inUnlistedPack = catalog.Placed{Location: catalog.Location{Pack: storage.PackID{1}, Length: 50}}

var flushCheats = []struct {
	name, fault string
	change      func(*flush)
}{
	{"drops the oldest run", "leaves out", func(f *flush) { f.kept = nil }},
	{"drops a blob of a merged run", "leaves out", func(f *flush) { f.leaveOut(f.firstOf(1)) }},
	{"drops a blob of the log", "leaves out", func(f *flush) { f.leaveOut(f.base.index.Recent.Sorted()[0]) }},
	{"moves a blob of a merged run", "moves stored", func(f *flush) { f.merged[slices.Index(f.merged, f.firstOf(1))].Offset++ }},
	{"hides a blob of a kept run", "moves stored", func(f *flush) { f.merged = append(f.merged, moved(f.firstOf(0))) }},
	{"hides a blob of a kept run in the log", "moves stored", func(f *flush) { f.logged = append(f.logged, moved(f.firstOf(0))) }},
	{"hides a blob of its own run in the log", "moves stored", func(f *flush) { f.logged = append(f.logged, moved(f.firstOf(1))) }},
	{"names a pack that is not there", "does not have", func(f *flush) { f.merged = append(f.merged, inUnlistedPack) }},
	{"names one in the log", "does not have", func(f *flush) { f.logged = append(f.logged, inUnlistedPack) }},
	{"names one under a blob of the log", "does not have", func(f *flush) {
		f.merged, f.logged = append(f.merged, inUnlistedPack), []catalog.Placed{{Location: f.merged[0].Location}}
	}},
	{"has pages in a pack that is not there", "does not have", func(f *flush) { f.inLocator = func(at *catalog.Locator) { at.Pack[0]++ } }},
	{"misplaces its pages", "not where", func(f *flush) { f.inLocator = func(at *catalog.Locator) { at.Offset++ } }},
	{"misplaces a kept run's root", "not where", func(f *flush) { f.kept[0].Root.Offset++ }},
	{"disorders a leaf", "malformed", inPage(0, func(page []byte) { clear(nameIn(page, 5)) })},
	{"disorders two leaves", "malformed", inPage(1, func(page []byte) { clear(nameIn(page, 0)) })},
	{"misstates where a leaf ends", "malformed", inPage(3, func(page []byte) { clear(page[1:17]) })},
	{"misstates the height", "malformed", inLastRun(func(run *catalog.Run) { run.Height++ })},
	{"misstates the count", "malformed", inLastRun(func(run *catalog.Run) { run.Blobs++ })},
	{"misstates the bytes", "malformed", inLastRun(func(run *catalog.Run) { run.Bytes++ })},
	{"has too many runs", "malformed", func(f *flush) { f.kept = slices.Repeat(f.kept, catalog.MostRuns) }},
	{"drops a version", "leaves out", func(f *flush) { f.versions = f.versions[1:] }},
	{"drops every version", "leaves out", func(f *flush) { f.versions = nil }},
	{"changes a version", "leaves out", func(f *flush) { f.versions[0].Written++ }},
	{"repeats a number", "skips or repeats", func(f *flush) { f.versions[len(f.versions)-1].Number-- }},
	{"drops a verdict", "what is noted", func(f *flush) { delete(f.notes.Verdicts, 2) }},
	{"adds a verdict", "what is noted", func(f *flush) { f.notes.SetVerdict(0, catalog.Verdict{}) }},
	{"changes a verdict", "what is noted", func(f *flush) {
		f.notes.SetVerdict(2, catalog.Verdict{Written: f.notes.Verdicts[2].Written, Losses: []catalog.Loss{{Cause: catalog.Removed}}})
	}},
	{"drops an origin", "leaves out", func(f *flush) { delete(f.notes.Origins, "a") }},
}

func TestReadersRejectAWritersFalseFlush(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	owner := newRig(t, withScheme(audit.Algebraic))
	owner.limits.logged = 10
	thief := owner.newWriter("thief", time.Time{})
	want := thief.storeMany("a", 60)
	thief.storeMany("b", 12)
	thief.storeMany("c", 1)
	if c := owner.catalog(); len(c.head.Runs) != 2 || c.index.Recent.Len() == 0 {
		t.Fatalf("the writer's own updates led to %d runs and %d blobs in the log", len(c.head.Runs), c.index.Recent.Len())
	}
	// A replica lists only its first few rejections, so the vetter is asked for the reasons.
	vetter := newVetter(owner.Vault)
	for _, cheat := range flushCheats {
		forged := thief.forgeFlush(cheat.change)
		replicas := must(owner.load(t.Context())).replicas
		err := vetter.Vet(t.Context(), replicas, replicas.Lead.State, forged)
		if flaw, _ := errors.AsType[replica.Fault](err); !strings.Contains(string(flaw), cheat.fault) || replicas.Lead.Version != 3 || replicas.Unvetted != nil {
			t.Fatalf("after an update that %s, a reader is at version %d: %v", cheat.name, replicas.Lead.Version, err)
		}
	}
	thief.forgeFlush(func(*flush) {})
	fresh := owner.clone()
	if lead := must(fresh.load(t.Context())).replicas.Lead; lead.Version != 4 || len(lead.Rejected) == 0 {
		t.Errorf("after an honest flush a new home is at version %d, and has rejected %d updates", lead.Version, len(lead.Rejected))
	}
	fresh.expectTree(1, want)
}

func TestDamageUnderAWritersFlushIsNotItsFault(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	for _, lost := range []string{"the merged run", "the new run"} {
		t.Run(lost, func(t *testing.T) {
			t.Parallel()
			owner := newRig(t, withScheme(audit.Algebraic))
			owner.limits.logged = 10
			writer := owner.newWriter("laptop", time.Time{})
			owner.storeMany("a", 12)
			owner.moveLog()
			pack := owner.catalog().head.Runs[0].Root.Pack
			check(t, writer.cheat(func(u *update) {
				run := must(blobindex.Write(u.blobs.addPage, u.base.index.From(u.base.loadPage, 0)))
				if check(t, u.blobs.nodes.Flush()); lost == "the new run" {
					pack = run.Root.Pack
				}
				u.rewrite = &logRewrite{[]catalog.Run{run}, blobindex.StreamOf(nil), u.base.versions}
			}, nil))
			lead := must(writer.load(t.Context())).replicas.Lead
			packs := must(lead.Packs(t.Context()))
			owner.provider.offline(func() {
				for _, id := range packstore.StoredAs(pack) {
					check(t, os.Remove(owner.packPath(packs.ByID[id])))
				}
			})
			replicas := must(owner.clone().load(t.Context())).replicas
			if wantError(t, replicas.Unvetted, ErrIntegrity, "damaged or gone"); len(replicas.Lead.Rejected) > 0 || len(lead.Rejected) > 0 {
				t.Errorf("readers have rejected %v and %v", replicas.Lead.Rejected, lead.Rejected)
			}
		})
	}
}

func TestAWritersPutToTwoReplicasIsVettedWithoutTheWholeIndex(t *testing.T) {
	owner, _, writer := newRigWithWriter(t, testchain.Shared(t))
	// The synthetic packs are in no manifest, so a reader that went through the index would reject the update.
	owner.inflate(12_000)
	must(writer.write(t.Context(), anchor.KindPut, (&streamPut{path: "b", source: strings.NewReader("two")}).store))
	fresh := owner.clone()
	if r := must(fresh.Replicas(t.Context()))[0]; r.Rejected != "" || r.Version != 2 {
		t.Errorf("a new home is at version %d, and has rejected %q", r.Version, r.Rejected)
	}
	if lists := cache.In(fresh.config.Home, "runs").Packs(); len(lists) > 0 {
		t.Errorf("it read %d runs to their ends", len(lists))
	}
}
