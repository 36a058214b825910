package inplace

import (
	"bytes"
	"errors"
	"maps"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectlist"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/internal/source"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/vault"
)

func listing(change func(*api.Listing)) func(*exchange) {
	return func(x *exchange) { rewrite(x, change) }
}

func hiding(name string) func(*exchange) {
	return listing(func(page *api.Listing) {
		page.Objects = slices.DeleteFunc(page.Objects, func(info source.Info) bool { return info.Name == name })
	})
}

func replying(message any) func(*exchange) {
	return func(x *exchange) { x.answer(http.StatusOK, must(rlp.EncodeToBytes(message))) }
}

func TestAReplyThatNoHonestProviderGivesAnchorsNothing(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	r.write("new", []byte("new"))
	seq, garbage := r.seq(), func(x *exchange) { x.answer(http.StatusOK, []byte{0xff}) }
	for name, lie := range map[string]struct {
		route  string
		hook   func(*exchange)
		phrase string
	}{
		"out of order":      {"POST list", listing(func(p *api.Listing) { slices.Reverse(p.Objects) }), "in order"},
		"a name twice":      {"POST list", listing(func(p *api.Listing) { p.Objects = append(p.Objects[:1:1], p.Objects...) }), "in order"},
		"one page for ever": {"POST list", replying(api.Listing{Objects: []source.Info{{Name: "a", Size: 100, Kind: source.Cold}}, More: true}), "in order"},
		"empty pages":       {"POST list", replying(api.Listing{More: true}), "empty page"},
		"a name with ..":    {"POST list", listing(func(p *api.Listing) { p.Objects[0].Name = "../a" }), "no source can have"},
		"a huge object":     {"POST list", listing(func(p *api.Listing) { p.Objects[4].Size = math.MaxUint64 }), "no source can have"},
		"no listing":        {"POST list", garbage, "malformed"},
		"a short read":      {"POST read", garbage, "malformed"},
		"a read of no info": {"POST read", func(x *exchange) { x.answer(http.StatusOK, []byte("new\xc0")) }, "malformed"},
		"a long read":       {"POST read", func(x *exchange) { x.answer(http.StatusOK, make([]byte, 1<<16)) }, "longer than"},
		"no verdict":        {"PUT objects", garbage, "malformed"},
		"an unknown piece":  {"PUT objects", replying([]uint32{1}), "does not have"},
		"no signature":      {"POST commands", func(x *exchange) { x.answer(http.StatusOK, make([]byte, 65)) }, "sign"},
	} {
		r.now().newStaging(&objectlist.List{}).clear()
		r.hook(lie.route, lie.hook)
		scanned, _, err := r.scan(ScanOptions{Accept: true})
		if r.hook(lie.route, nil); err == nil || !strings.Contains(err.Error(), lie.phrase) || scanned.Finished || r.seq() != seq {
			t.Fatalf("%s: the scan gave %+v and %v", name, scanned, err)
		}
	}
	r.expectScan(ScanOptions{}, nil)
	r.expectWhole()
}

func TestAHiddenObjectIsReportedAndStaysInTheAudit(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.hook("POST list", hiding("b"))
	content["new"] = []byte("new")
	r.write("new", content["new"])
	r.expectScan(ScanOptions{}, vault.ErrIntegrity, "b removed")
	r.expectAnchored(content)

	r.hook("POST list", replying(api.Listing{}))
	_, _, err := r.scan(ScanOptions{Accept: true})
	wantError(t, err, source.ErrAway, "not mounted")
	r.expectAnchored(content)
}

func TestAListingThatHidesALossDoesNotPassARound(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	r.hook("POST list", replying(must(r.now().remote.List(t.Context(), "", 0))))
	r.remove("empty")
	r.expectScan(ScanOptions{}, nil)
	r.expectRound(vault.AuditOptions{}, anchor.Failed)
}

func TestOtherBytesThanTheProviderHasAreNotAnchored(t *testing.T) {
	each(t, map[string]func(*rig){
		"its own check finds them": func(*rig) {},
		"it claims to have them":   func(r *rig) { r.hook("PUT objects", keepQuiet) },
		"it claims to prove them": func(r *rig) {
			r.hook("PUT objects", keepQuiet)
			leaf := r.packOf("a").leaf
			old := must(r.remote().ProvePieces(r.t.Context(), [32]byte{}, []api.Piece{{Leaf: leaf, Count: 1}}))
			r.hook("POST proofs", func(x *exchange) {
				if x.forward(); x.reply.Code != http.StatusOK {
					x.answer(http.StatusOK, old)
				}
			})
		},
	}, func(t *testing.T, cover func(*rig)) {
		content := someFiles()
		r := newScanned(t, content)
		cover(r)
		r.write("forged", randomBytes(9, block+1))
		r.hook("POST read", func(x *exchange) {
			if at, does := x.reads("forged"); does {
				x.forward()[at] ^= 1
			}
		})
		r.expectScan(ScanOptions{}, vault.ErrIntegrity, "forged differs")
		r.expectAnchored(content)
		r.hook("POST read", nil)
		r.expectScan(ScanOptions{}, nil)
		r.expectWhole()
	}, "it claims to prove them")
}

func keepQuiet(x *exchange) { rewrite(x, func(differing *[]uint32) { *differing = nil }) }

func TestAScanFromALocalCopyProvesTheRemoteOne(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newRig(t, content)
	r.takeReads()
	r.rot("b", block)
	r.remove("a")
	local := content.writeTo(t)
	r.expectScan(ScanOptions{From: local}, vault.ErrIntegrity, "a missing", "b differs")
	wantList(t, "downloaded", r.takeReads())

	// A scan without the copy must not take the provider's word after all.
	r.expectScan(ScanOptions{}, vault.ErrIntegrity, "b differs")
	r.expectAnchored(files{"dir/c": content["dir/c"], "empty": {}})
}

func TestWrongBlocksFromParityAreNeverWritten(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.rot("b", block)
	rotten := readFiles(t, r.dir)
	for name, lie := range map[string]func(*[]api.Block){
		"other bytes":     func(blocks *[]api.Block) { (*blocks)[0].Data[0] ^= 1 },
		"cut short":       func(blocks *[]api.Block) { (*blocks)[0].Data = (*blocks)[0].Data[:1] },
		"another place":   func(blocks *[]api.Block) { (*blocks)[0].Index-- },
		"beyond the pack": func(blocks *[]api.Block) { (*blocks)[0].Index = math.MaxUint32 },
	} {
		r.hook("GET parity", func(x *exchange) { rewrite(x, lie) })
		to := t.TempDir()
		repaired, err := r.Repair(t.Context(), RepairOptions{To: to})
		if !errors.Is(err, vault.ErrIntegrity) || len(repaired.Objects) > 0 || len(repaired.Lost) != 1 || repaired.Lost[0].Path != "b" {
			t.Fatalf("%s: the repair gave %+v and %v", name, repaired, err)
		}
		wantFiles(t, to, nil)
	}

	// The intact blocks of an object are not taken on trust either.
	r.hook("GET parity", nil)
	r.hook("POST read", func(x *exchange) {
		if at, does := x.reads("b"); does {
			x.forward()[at] ^= 1
		}
	})
	to := t.TempDir()
	wantError(t, second(r.Repair(t.Context(), RepairOptions{To: to})), vault.ErrIntegrity, "changed since")
	wantFiles(t, to, nil)

	r.hook("POST read", nil)
	writeFile(t, filepath.Join(to, "b"), []byte("in the way"))
	if saved := r.repair(RepairOptions{To: to}).Saved; len(saved) != 1 || string(must(os.ReadFile(saved[0]))) != "in the way" {
		t.Errorf("the repair saved %q", saved)
	}
	wantFiles(t, to, files{"b": content["b"]})
	wantFiles(t, r.dir, rotten)
}

func TestWrongHashesAreNotBuiltOn(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.hook("GET hashes", func(x *exchange) {
		if reply := x.forward(); objectpack.Is(x.leaf().ID) {
			reply[len(reply)/2] ^= 1
		}
	})
	r.remove("a")
	r.expectScan(ScanOptions{Accept: true}, nil, "a removed accepted")
	wantList(t, "read to be tagged again", r.takeReads(), "b", "dir/c")
	r.expectWhole()

	// With no hashes to go by, rot must not get into the new pack.
	r.rot("b", 0)
	r.remove("empty")
	_, _, err := r.scan(ScanOptions{Accept: true})
	wantError(t, err, vault.ErrIntegrity, "damaged too")
	delete(content, "a")
	r.expectAnchored(content)
}

func TestALostListIsALossAndNoEmptyVault(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	r.objects() // The home has the list from here on.
	r.remove("b")
	r.lose("packs")
	bare, seq := r.otherHome(), r.seq()
	_, _, scanErr := bare.scan(ScanOptions{Accept: true})
	for what, err := range map[string]error{
		"scan": scanErr, "list": bare.List(t.Context(), "", 0, func(vault.File) error { return nil }),
		"locate": second(bare.Locate(t.Context(), "")), "repair": second(bare.Repair(t.Context(), writingFrom())),
	} {
		if !errors.Is(err, vault.ErrIntegrity) || r.seq() != seq {
			t.Errorf("%s gave %v", what, err)
		}
	}
	bare.expectRound(vault.AuditOptions{}, anchor.Failed)

	r.repair(writingFrom(content.writeTo(t)))
	wantFiles(t, r.dir, content)
	r.otherHome().expectWhole()
}

func TestAnEarlierListDoesNotPassForTheLatest(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	lists := func() (leaves []storage.Leaf) {
		return slices.DeleteFunc(slices.Clone(r.manifest()), func(leaf storage.Leaf) bool { return packstore.KindOf(leaf.ID) != packstore.Metadata })
	}
	earlier := masked(t, r.remote(), lists()[0])
	r.write("new", []byte("new"))
	r.expectScan(ScanOptions{}, nil)
	r.remove("new")
	r.provider.Stop()
	for _, path := range must(filepath.Glob(r.provider.Path(r.config.ID, "packs", "*"))) {
		check(t, os.WriteFile(path, earlier, 0o600))
	}
	r.provider.Start()
	_, _, err := r.otherHome().scan(ScanOptions{})
	wantError(t, err, vault.ErrIntegrity, "list of objects")
}

// forge makes the message that an honest owner would send for one small new object.
func (r *rig) forge(name string, content []byte, serial uint64) (storage.Leaf, api.ObjectPack) {
	s, blocks := r.now(), append(slices.Clone(content), make([]byte, block-len(content))...)
	sent := api.ObjectPack{
		Map:       objectpack.Map{{Name: name, Size: uint64(len(content)), Nonce: objectpack.Nonce(randomBytes(serial, 16)), Count: 1}},
		Checksums: []uint32{objectpack.Checksum(content)},
	}
	objectpack.NewMask(s.maskKey()).Apply(sent.Map, blocks)
	extent, _, tags, err := s.replica.Secret.NewTagger().Tag(blocks)
	check(r.t, err)
	sent.Hashes, sent.Tags = storage.HashBlocks(blocks, block), tags
	return storage.Leaf{ID: objectpack.ID(serial), Root: storage.MerkleRoot(sent.Hashes), Tags: extent}, sent
}

// propose asks the provider to sign a state with one more pack.
func (r *rig) propose(leaf storage.Leaf) error {
	ctx, base := r.t.Context(), r.manifest()
	next, status := must(base.Apply([]storage.Leaf{leaf}, nil)), must(r.config.Chain.Status(ctx, r.config.ID))
	command := r.now().replica.Command()
	command.Seq, command.Previous, command.Expiry = status.Seq+1, status.State, status.Now.Add(command.Expiry.Sub(r.now().replica.OnChain.Latest.Time))
	command.PackRoot, command.ExtentsHash, command.Blocks = common.Hash(next.Root()), next.Extents().Hash(), next.Blocks()
	return second(r.remote().Countersign(ctx, command, must(r.config.Chain.Sign(command)), packlist.Flat(base), packlist.Flat(next)))
}

func TestAnOwnerCantAnchorTagsThatTheSourceWouldFail(t *testing.T) {
	t.Parallel()
	// On a writable source the hashes would give the cheat away before the tags do.
	r := newScanned(t, someFiles(), func(s *setup) { s.readOnly = true })
	ctx, remote, content := t.Context(), r.remote(), []byte("as it is")
	r.write("new", content)
	for serial, checkFirst := range []bool{false, true} {
		// The checksum is that of the source's bytes, and the tags and hashes are those of others.
		leaf, sent := r.forge("new", []byte("as it IS"), 100+uint64(serial))
		sent.Checksums[0] = objectpack.Checksum(content)
		differing, err := remote.StageObjects(ctx, leaf, sent)
		if err == nil && checkFirst {
			err = remote.CheckTags(ctx, []storage.Leaf{leaf})
		}
		if err == nil {
			err = r.propose(leaf)
		}
		if len(differing) > 0 || !errors.Is(err, api.ErrRefused) && !errors.Is(err, api.ErrNotFound) {
			t.Errorf("tags of other bytes got %v and %v", differing, err)
		}
	}

	leaf, sent := r.forge("new", content, 200)
	_, other := r.forge("new", content, 201)
	honest := sent.Tags
	sent.Tags = other.Tags
	must(remote.StageObjects(ctx, leaf, sent))
	wantError(t, r.propose(leaf), api.ErrRefused, "tags are wrong")
	sent.Tags = honest
	must(remote.StageObjects(ctx, leaf, sent))
	check(t, r.propose(leaf))
}

func TestAMapLeadsNowhereButIntoTheSource(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	ctx, remote, content := t.Context(), r.remote(), []byte("outside")
	outside := filepath.Join(files{"secret": content}.writeTo(t), "secret")
	climbing := must(filepath.Rel(r.dir, outside))
	check(t, os.Symlink(outside, r.path("link")))
	check(t, os.Symlink(filepath.Dir(climbing), r.path("linked")))
	anchored := r.packOf("a")
	for serial, name := range []string{climbing, "dir/../" + climbing, outside, "", "dir//c", "./a", "a\x00"} {
		leaf, sent := r.forge(name, content, 100+uint64(serial))
		wantError(t, second(remote.StageObjects(ctx, leaf, sent)), api.ErrRefused, "misnamed")
		pieces := slices.Clone(anchored.pieces)
		pieces[0].Name = name
		wantError(t, remote.PutMap(ctx, anchored.leaf, pieces), api.ErrRefused, "misnamed")
	}
	for serial, name := range []string{"link", "linked/secret"} {
		leaf, sent := r.forge(name, content, 200+uint64(serial))
		if differing := must(remote.StageObjects(ctx, leaf, sent)); len(differing) != 1 {
			t.Errorf("%s was read outside the source", name)
		}
	}
	for _, name := range []string{climbing, outside, "link", "linked/secret"} {
		buffer := make([]byte, len(content)+api.ReadRoom(1))
		infos := must(r.now().remote.Read(ctx, []api.ObjectRange{{Name: name, Length: uint32(len(content))}}, buffer))
		if infos[0].Kind == source.File || bytes.Contains(buffer, content) {
			t.Errorf("%s was read outside the source", name)
		}
	}

	for phrase, spoil := range map[string]func(*storage.Leaf, *api.ObjectPack){
		"within its object": func(_ *storage.Leaf, sent *api.ObjectPack) { sent.Map[0].First = 1 },
		"not the map":       func(leaf *storage.Leaf, _ *api.ObjectPack) { leaf.ID = storage.PackID{1} },
		"checksums":         func(_ *storage.Leaf, sent *api.ObjectPack) { sent.Checksums = nil },
		"block hashes":      func(leaf *storage.Leaf, _ *api.ObjectPack) { leaf.Root[0] ^= 1 },
	} {
		leaf, sent := r.forge("a", someFiles()["a"], 300)
		spoil(&leaf, &sent)
		wantError(t, second(remote.StageObjects(ctx, leaf, sent)), api.ErrRefused, phrase)
	}
	r.expectFull(anchor.Passed)
}

func TestARepackMustMatchTheOldPack(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	ctx, s, old := t.Context(), r.now(), r.packOf("a")
	request := func() (asked api.Repacking) {
		asked = api.Repacking{Old: old.leaf, Keep: []uint32{0, 2}}
		check(t, sealer{replica: s.replica, tagger: s.replica.Secret.NewTagger()}.renumberKept(ctx, old, &asked))
		return asked
	}
	size := audit.Compact.TagSize()
	for name, spoil := range map[string]func(*api.Repacking){
		"deltas swapped":      func(a *api.Repacking) { a.Deltas = slices.Concat(a.Deltas[size:], a.Deltas[:size]) },
		"deltas of other ids": func(a *api.Repacking) { a.Deltas = request().Deltas },
		"deltas of noise":     func(a *api.Repacking) { a.Deltas = randomBytes(1, 2*size) },
		"a delta too few":     func(a *api.Repacking) { a.Deltas = a.Deltas[:size] },
		"another root":        func(a *api.Repacking) { a.New.Root[0] ^= 1 },
		"another piece":       func(a *api.Repacking) { a.Keep[1] = 3 },
		"a piece twice":       func(a *api.Repacking) { a.Keep[1] = 0 },
		"no such piece":       func(a *api.Repacking) { a.Keep[1] = 4 },
		"no piece":            func(a *api.Repacking) { a.Keep = nil },
		"a shorter old pack":  func(a *api.Repacking) { a.Old.Tags.Count-- },
	} {
		asked := request()
		spoil(&asked)
		_, err := s.replica.Remote.Repack(ctx, asked)
		if held := must(s.replica.Remote.Holds(ctx, []storage.Leaf{asked.New})); !errors.Is(err, api.ErrRefused) || held[0] {
			t.Errorf("%s: got %v, and the pack is held: %v", name, err, held[0])
		}
	}
	must(s.replica.Remote.Repack(ctx, request()))
}

func TestARestoreWritesOnlyAnchoredBytes(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	ctx, remote, p := t.Context(), r.remote(), r.packOf("b")
	hashes, blocks, b := must(remote.Hashes(ctx, p.leaf)), masked(t, remote, p.leaf), infoOf(p.objects[1])
	restore := func(object source.Info, leaves ...storage.Leaf) error {
		return remote.Restore(ctx, api.Restoration{Packs: leaves, Objects: []source.Info{object}})
	}
	r.rot("b", 0)
	r.rot("b", block)
	rotten, wrong := readFiles(t, r.dir), randomBytes(9, block)

	wantError(t, remote.PutPatch(ctx, p.leaf, hashes, []api.Block{{Index: 1, Data: wrong}}), api.ErrRefused, "not block 1")
	wantError(t, remote.PutPatch(ctx, p.leaf, hashes, []api.Block{{Index: 99, Data: wrong}}), api.ErrRefused, "not block 99")
	fitted := slices.Clone(hashes)
	fitted[1] = storage.HashBlock(wrong)
	wantError(t, remote.PutPatch(ctx, p.leaf, fitted, []api.Block{{Index: 1, Data: wrong}}), api.ErrRefused, "not the block hashes")

	patch := []api.Block{{Index: 1, Data: objectpack.Span(blocks, 1, 1)}, {Index: 2, Data: objectpack.Span(blocks, 2, 1)}}
	check(t, remote.PutPatch(ctx, p.leaf, hashes, patch[:1]))
	wantError(t, restore(b, p.leaf), api.ErrNotFound, "does not mend")

	check(t, remote.PutPatch(ctx, p.leaf, hashes, patch))
	wantError(t, restore(b), api.ErrRefused, "needs")
	wantError(t, restore(source.Info{Name: "elsewhere", Size: b.Size}, p.leaf), api.ErrRefused, "don't hold")
	wantError(t, restore(source.Info{Name: "b", Size: b.Size - 1}, p.leaf), api.ErrRefused, "don't hold")
	leaf, sent := r.forge("a", content["a"], 100)
	must(remote.StageObjects(ctx, leaf, sent))
	wantError(t, restore(infoOf(p.objects[0]), leaf), api.ErrRefused, "anchor")
	wantFiles(t, r.dir, rotten)

	check(t, restore(b, p.leaf))
	wantFiles(t, r.dir, content)
}

// Whoever holds the owner's key chooses the map and the keystream, so the hashes alone don't say what is written where.
func TestAStolenKeyCantRestoreOtherBytes(t *testing.T) {
	t.Parallel()
	content := someFiles()
	r := newScanned(t, content)
	ctx, remote, p := t.Context(), r.remote(), r.packOf("a")
	hashes, blocks := must(remote.Hashes(ctx, p.leaf)), masked(t, remote, p.leaf)
	overwrite := func(object source.Info) {
		_ = remote.PutPatch(ctx, p.leaf, hashes, []api.Block{{Index: 0, Data: blocks[:block]}})
		_ = remote.Restore(ctx, api.Restoration{Packs: []storage.Leaf{p.leaf}, Objects: []source.Info{object}})
	}
	renamed := slices.Clone(p.pieces)
	renamed[0].Name = "dir/c"
	_ = remote.PutMap(ctx, p.leaf, renamed)
	overwrite(source.Info{Name: "dir/c", Size: renamed[0].Size})
	if !bytes.Equal(must(os.ReadFile(r.path("dir/c"))), content["dir/c"]) {
		t.Error("a forged map had one object written over another")
	}
	_ = remote.PutMap(ctx, p.leaf, p.pieces)
	_ = remote.Bind(ctx, api.Binding{Source: sourceName, Key: objectpack.Key{1}})
	overwrite(infoOf(p.objects[0]))
	if !bytes.Equal(must(os.ReadFile(r.path("a"))), content["a"]) {
		t.Error("another key had noise written over an object")
	}

	leaf, sent := r.forge("a", content["a"], 100)
	sent.Hashes[0] = storage.HashBlock(blocks[:block])
	leaf.Root = storage.MerkleRoot(sent.Hashes)
	wantError(t, second(remote.StageObjects(ctx, leaf, sent)), api.ErrRefused, "as the source has it")
}

func TestAReadOnlySourceIsNeverWritten(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles(), func(s *setup) { s.readOnly = true })
	ctx, p := t.Context(), r.packOf("a")
	r.rot("a", 0)
	rotten := readFiles(t, r.dir)
	wantError(t, second(r.Repair(ctx, writingFrom())), api.ErrDenied, "read-only")
	restoration := api.Restoration{Packs: []storage.Leaf{p.leaf}, Objects: []source.Info{infoOf(p.objects[1])}}
	wantError(t, r.remote().Restore(ctx, restoration), api.ErrDenied, "read-only")
	wantFiles(t, r.dir, rotten)
}

func TestATenantSeesNothingOfAnothersSource(t *testing.T) {
	t.Parallel()
	const theirs = "neighbours-source"
	dir, withdrawn := files{"secret": []byte("secret")}.writeTo(t), false
	r := newScanned(t, someFiles(), func(s *setup) {
		s.provider = func(c *provider.Config) {
			c.Tenants = map[common.Address]int64{c.SourceOwners[sourceName][0]: provider.Unlimited, {1}: provider.Unlimited}
			c.Sources[theirs], c.SourceOwners[theirs] = provider.Source{Location: dir, Writable: true}, []common.Address{{1}}
			if withdrawn {
				delete(c.SourceOwners, sourceName)
			}
		}
	})
	ctx, client, leaf := t.Context(), r.now().replica.Client, r.packOf("a").leaf
	refusals := func(name string) map[string]string {
		options, told := r.options, map[string]string{}
		options.Source = name
		for route, err := range map[string]error{
			"list": second(client.Source(name).List(ctx, "", 0)), "read": readOne(ctx, client.Source(name), "secret"),
			"bind": r.remote().Bind(ctx, api.Binding{Source: name}), "create": second(Create(ctx, r.config, options)),
		} {
			wantError(t, err, api.ErrDenied, "no source")
			told[route] = strings.Replace(err.Error(), name, "", 1)
		}
		return told
	}
	if offered, absent := refusals(theirs), refusals("no-such-source"); !maps.Equal(offered, absent) || strings.Contains(absent["list"], theirs) {
		t.Errorf("a refusal shows that the source exists: %q, beside %q", offered, absent)
	}
	wantError(t, second(r.provider.Client(testchain.Key()).Source(sourceName).List(ctx, "", 0)), api.ErrDenied, "")
	r.expectWhole()

	// A binding that was made before does not keep a source open.
	withdrawn = true
	r.lose()
	wantError(t, second(r.remote().Read(ctx, leaf.Root, 0, make([]byte, block))), api.ErrUnreachable, "no longer offers")
}

func TestAJournalCantMakeRoundsPassWhileTheSourceIsDamaged(t *testing.T) {
	t.Parallel()
	r := newScanned(t, someFiles())
	_, client := r.nameAuditor()
	_, copies := r.keepJournal(client)
	ctx, auditor, leaf := t.Context(), client.Vault(r.config.ID), r.packOf("b").leaf
	stored, tags, err := copies.Pack(leaf)
	check(t, err)
	r.remove("b")

	// A pack is stored under its root alone, so another id must not get it in either.
	disguised := leaf
	disguised.ID = storage.PackID{1}
	mending := []api.Block{{Index: 1, Data: objectpack.Span(stored, 1, 1)}}
	for _, as := range []storage.Leaf{leaf, disguised} {
		wantError(t, auditor.PutPack(ctx, as, stored, tags), api.ErrRefused, "")
		wantError(t, auditor.StagePack(ctx, as, stored, tags), api.ErrRefused, "")
		wantError(t, auditor.Mend(ctx, as, storage.HashBlocks(stored, block), mending), api.ErrRefused, "")
	}
	r.lose()
	r.expectRound(vault.AuditOptions{}, anchor.Failed)
}
