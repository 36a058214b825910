package vault

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/iotest"
	"time"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/cache"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/replica"
	"github.com/holdfast-audit/holdfast/storage"
)

func TestOnlyNewChunksAreSent(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(1, 12<<20)
	if result := r.store("d/big", data); result.Uploaded < int64(len(data)) || result.Gas == 0 {
		t.Fatalf("the first put gave %+v", result)
	}
	changed := slices.Concat(data[:5<<20], []byte("inserted"), data[5<<20:])
	for name, content := range map[string][]byte{"d/big": changed, "d/copy": data} {
		if result := r.store(name, content); result.Uploaded > 2_000_000 {
			t.Errorf("storing %s uploaded %d bytes", name, result.Uploaded)
		}
	}
	fresh := r.clone()
	result, err := fresh.Edit(t.Context(), "d/copy", Splice{At: 7 << 20, Delete: 3 << 20, Insert: bytes.NewReader([]byte("x"))})
	if err != nil || result.Uploaded > 2_000_000 || result.Downloaded > 2_000_000 {
		t.Errorf("the edit gave %+v: %v", result, err)
	}
	r.expect("d/big", 1, data)
	r.expect("d/big", 0, changed)
	r.expect("d/copy", 0, slices.Concat(data[:7<<20], []byte("x"), data[10<<20:]))
}

func TestUnchangedFilesAreNotReadButRewrittenOnesAre(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	path := r.writeLocal("f", []byte("before"))
	put := func() Result { return must(r.Put(t.Context(), []string{path}, PutOptions{})) }
	put()
	// A stamp is trusted only once it is older than the file system's clock is coarse.
	for put().ReadFiles > 0 {
		time.Sleep(20 * time.Millisecond)
	}
	if result := put(); result.Changed || result.Version != 1 || result.Files != 1 {
		t.Fatalf("a put of no change gave %+v", result)
	}
	modified := must(os.Stat(path)).ModTime()
	r.writeLocal("f", []byte("after!"))
	check(t, os.Chtimes(path, modified, modified))
	if !put().Changed {
		t.Fatal("a file rewritten with its size and time was passed over")
	}
	r.expect("f", 0, []byte("after!"))
}

func TestInterruptedUploadResumes(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(2, 2*packstore.DataPackBytes+1<<20)
	broken := errors.New("the source broke")
	stall := readerFunc(func([]byte) (int, error) {
		for len(cache.In(r.config.Home, "staged").Packs()) == 0 {
			time.Sleep(5 * time.Millisecond)
		}
		return 0, broken
	})
	_, err := r.PutStream(t.Context(), "f", io.MultiReader(bytes.NewReader(data[:packstore.DataPackBytes+6<<20]), stall))
	wantError(t, err, broken, "")
	if versions := must(r.Versions(t.Context())); len(versions) != 0 {
		t.Fatalf("a broken stream made %v", versions)
	}
	if result := r.store("f", data); result.Uploaded > int64(len(data))-packstore.DataPackBytes*3/4 {
		t.Errorf("the second attempt uploaded %d of %d bytes", result.Uploaded, len(data))
	}
	r.clone().expect("f", 0, data)
	r.expectPass()
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(buffer []byte) (int, error) { return f(buffer) }

// atEnd runs a step when source has been read, which is between a writer's look at the chain and its commit.
func atEnd(source []byte, step func()) io.Reader {
	return io.MultiReader(bytes.NewReader(source), readerFunc(func([]byte) (int, error) {
		step()
		return 0, io.EOF
	}))
}

func TestLoserOfARaceRebasesWithoutSendingAgain(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(3, 4<<20)
	other := r.clone()
	result, err := r.PutStream(t.Context(), "slow", atEnd(data, func() { other.store("quick", []byte("first")) }))
	if err != nil || result.Version != 2 || result.Uploaded > 6<<20 {
		t.Fatalf("the loser gave %+v: %v", result, err)
	}
	other.expect("slow", 2, data)
	other.expect("quick", 2, []byte("first"))
}

func TestPutNeverBuildsOnChunksThatAPruneTook(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(4, 1<<20)
	other := r.clone()
	for _, local := range []bool{true, false} {
		r.store("old", data)
		must(r.Remove(t.Context(), []string{"old"}))
		prune := func() { must(other.Prune(context.Background(), Retention{Last: 1})) }
		if !local {
			_, err := r.PutStream(t.Context(), "stream", atEnd(data, prune))
			wantError(t, err, errStreamSpent, "send it again")
			continue
		}
		r.progress = func(int64, int64) {
			prune()
			prune = func() {}
		}
		r.store("new", data)
		r.progress = func(int64, int64) {}
		other.expect("new", 0, data)
		must(r.Remove(t.Context(), []string{"new"}))
	}
	r.expectPass()
}

func TestEditRefusesToRebaseOntoOtherContent(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.store("f", []byte("0123456789"))
	other := r.clone()
	r.progress = func(int64, int64) { other.store("f", []byte("abcdefghij")) }
	_, err := r.Edit(t.Context(), "f", Splice{At: 2, Delete: 3})
	wantError(t, err, nil, "another writer changed f")
	other.expect("f", 0, []byte("abcdefghij"))
}

func TestOneLostBlockSpoilsOneGroup(t *testing.T) {
	t.Parallel()
	r := newRig(t, func(o *Options) { o.GroupSize, o.Parity = 2, 0 })
	contents := [][]byte{randomBytes(5, 600_000)}
	for i := range 4 {
		contents = append(contents, append(slices.Clone(contents[i]), byte(i)))
	}
	r.store("small", []byte("pruned, so that everything is repacked"))
	for _, content := range contents {
		r.store("f", content)
	}
	var groups []int
	for _, revision := range must(r.Revisions(t.Context(), "f")) {
		if groups = append(groups, revision.Group); revision.Full != (revision.Cost >= 600_000) {
			t.Errorf("version %d is full: %v, and cost %d bytes", revision.Number, revision.Full, revision.Cost)
		}
	}
	if !slices.Equal(groups, []int{1, 1, 2, 2, 3}) {
		t.Errorf("the groups are %v", groups)
	}
	must(r.Prune(t.Context(), Retention{Last: 5}))
	s := must(r.load(t.Context()))
	owners := map[[2]any]int{}
	for i := range contents {
		covered := must(cover(t.Context(), s, AuditOptions{Path: "f", Version: i + 2}))
		if covered.revisions != 1+i%2 {
			t.Errorf("an audit of version %d covers %d revisions", i+2, covered.revisions)
		}
		for pack, blocks := range covered.blocks {
			for block := range blocks {
				if group, used := owners[[2]any{pack, block}]; used && group != groups[i] && packstore.KindOf(pack) == packstore.Data {
					t.Fatalf("groups %d and %d share a block", group, groups[i])
				}
				owners[[2]any{pack, block}] = groups[i]
			}
		}
	}
}

func TestPruneFreesSpaceAndKeepsWhatItShould(t *testing.T) {
	t.Parallel()
	r, kept := newRig(t), randomBytes(6, 1<<20)
	r.writeLocal("d/kept", kept)
	r.store("d/dropped", randomBytes(7, 3<<20))
	must(r.Remove(t.Context(), []string{"d/dropped"}))
	before := r.provider.storedBytes(r.ID())
	if dry := must(r.Prune(t.Context(), Retention{Last: 1, DryRun: true})); dry.Changed || !slices.Equal(dry.Dropped, []int{1}) || dry.Freed < 3<<20 {
		t.Errorf("the dry run gave %+v", dry)
	}
	if recent := must(r.Prune(t.Context(), Retention{Within: 1000 * time.Hour})); len(recent.Dropped) > 0 {
		t.Errorf("recent versions were dropped: %+v", recent)
	}
	must(r.Prune(t.Context(), Retention{Last: 1}))
	if after := r.provider.storedBytes(r.ID()); before-after < 3<<20 {
		t.Errorf("the provider went from %d to %d bytes", before, after)
	}
	if must(r.Prune(t.Context(), Retention{Last: 1})).Changed {
		t.Error("a second prune sent a transaction")
	}
	r.clone().expect("d/kept", 0, kept)
	wantError(t, r.Cat(t.Context(), "d/kept", 1, io.Discard), nil, "version 1 was pruned")
}

func TestReaderOutlastsAPrune(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(8, 1<<20)
	r.writeLocal("d/kept", data)
	r.store("d/dropped", randomBytes(9, 1<<20))
	must(r.Remove(t.Context(), []string{"d/dropped"}))
	reader, dir := r.clone(), t.TempDir()
	reader.progress = func(_, total int64) {
		if total > 0 {
			must(r.Prune(context.Background(), Retention{Last: 1}))
		}
	}
	_, err := reader.Get(t.Context(), "", dir, 0)
	if check(t, err); !bytes.Equal(readTree(t, dir)["d/kept"], data) {
		t.Error("the file did not come back")
	}
}

func TestRenumberingBoundsTheExtentsAndMovesNoData(t *testing.T) {
	t.Parallel()
	r := newRig(t, func(o *Options) { o.Parity = 0 })
	r.store("f", []byte("kept"))
	// Each tagger is one extent, as each of a few hundred small updates would be.
	set := must(r.owner.Load(t.Context()))
	lead := set.Lead
	stage := func(ctx context.Context, _ *packlist.List) (api.Change, error) {
		var leaves []storage.Leaf
		for i := range replica.MostExtents + 20 {
			extent, stored, tags, err := lead.Secret.NewTagger().Tag(randomBytes(byte(i), 2*audit.BlockSize)[i:][:audit.BlockSize])
			check(t, err)
			leaf := storage.Leaf{ID: storage.PackID{byte(i), byte(i >> 8), 1}, Root: storage.MerkleRoot(storage.HashBlocks(stored, audit.BlockSize)), Tags: extent}
			check(t, lead.Remote.StagePack(ctx, leaf, stored, tags))
			leaves = append(leaves, leaf)
		}
		return api.Change{Add: leaves}, nil
	}
	same := replica.State{Head: lead.Head, Version: 1, Root: lead.Command().CatalogRoot}
	_, err := set.Commit(t.Context(), same, []replica.Change{{Replica: lead, Mended: true, Stage: stage}}, true)
	check(t, err)
	if result := r.store("g", []byte("next")); result.Uploaded > 5*audit.BlockSize {
		t.Errorf("the update that renumbered sent %d bytes", result.Uploaded)
	}
	s := must(r.load(t.Context()))
	manifest := must(s.replicas.Lead.Packs(t.Context())).Manifest
	if extents := len(manifest.Extents()); extents > replica.MostExtents || len(manifest) < replica.MostExtents {
		t.Errorf("%d packs lie in %d extents", len(manifest), extents)
	}
	newTagLedger().note(r)
	r.expectPass()
	r.clone().expect("f", 0, []byte("kept"))
}

func TestBadInputIsNamedAndChangesNothing(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	wantError(t, r.Cat(ctx, "f", 0, io.Discard), errEmpty, "")
	r.store("d/f", []byte("12345"))
	put := func(paths ...string) error { _, err := r.Put(ctx, paths, PutOptions{}); return err }
	stream := func(name string, source io.Reader) error { _, err := r.PutStream(ctx, name, source); return err }
	edit := func(path string, splice Splice) error { _, err := r.Edit(ctx, path, splice); return err }
	remove := func(paths ...string) error { _, err := r.Remove(ctx, paths); return err }

	wantError(t, put(filepath.Join(r.source, "d"), filepath.Join(r.source, "absent")), fs.ErrNotExist, "nothing was stored")
	wantError(t, put(r.writeLocal("x/same", nil), r.writeLocal("y/same", nil)), fault.ErrUsage, "both be stored as same")
	wantError(t, stream("../up", bytes.NewReader(nil)), fault.ErrUsage, "can't be a name")
	wantError(t, stream("d", bytes.NewReader(nil)), nil, "d is a folder")
	wantError(t, stream("d/f/under", bytes.NewReader(nil)), nil, "d/f is a file")
	wantError(t, stream("cut", io.MultiReader(bytes.NewReader([]byte("half")), iotest.ErrReader(io.ErrUnexpectedEOF))), io.ErrUnexpectedEOF, "")
	wantError(t, edit("d/f", Splice{At: 4, Delete: 2}), fault.ErrUsage, "has 5 bytes")
	wantError(t, edit("d", Splice{Delete: 1}), nil, "not a file")
	wantError(t, remove("d/f", "typo"), fs.ErrNotExist, "typo is not in version 1")
	wantError(t, remove("/"), fault.ErrUsage, "the whole vault")
	wantError(t, r.Cat(ctx, "d/f", 2, io.Discard), nil, "the latest is 1")
	_, err := r.Prune(ctx, Retention{})
	wantError(t, err, fault.ErrUsage, "say what to keep")
	if versions := must(r.Versions(ctx)); len(versions) != 1 {
		t.Errorf("there are %d versions", len(versions))
	}
}
