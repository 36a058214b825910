package journal

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

// fixture journals a vault from a named auditor's account.
type fixture struct {
	*testvault.Vault
	t        *testing.T
	provider *testvault.Provider
	chain    *anchor.Client
	client   *api.Client
	journal  *Journal
	copies   Vault
}

func newFixture(t *testing.T, provider *testvault.Provider, scheme audit.Scheme, finalDepth uint64) *fixture {
	v, key := provider.NewOwner().Create(anchor.Terms{Scheme: uint8(scheme)}), testchain.Key()
	v.Name(key)
	config := provider.Node.Config(nil)
	config.FinalDepth = finalDepth
	writer, err := Create(t.TempDir())
	testvault.Must(t, err)
	t.Cleanup(func() { testvault.Must(t, writer.Close()) })
	reader, err := Open(writer.dir)
	testvault.Must(t, err)
	return &fixture{v, t, provider, testchain.Dial(t, config), provider.Client(key), writer, reader.Vault(v.ID)}
}

func shared(t *testing.T, scheme audit.Scheme) *fixture {
	return newFixture(t, testvault.NewProvider(t, testchain.Shared(t).Node), scheme, 0)
}

func (f *fixture) sync() Report {
	f.t.Helper()
	report, err := f.journal.Sync(f.t.Context(), f.chain, f.client, f.ID)
	testvault.Must(f.t, err)
	return report
}

// expectHeld checks that the journal has these leaves, and no other tags or packs.
func (f *fixture) expectHeld(leaves ...storage.Leaf) {
	f.t.Helper()
	roots := map[storage.Hash]bool{}
	for _, leaf := range leaves {
		_, _, err := f.copies.Pack(leaf)
		testvault.Must(f.t, err)
		roots[leaf.Root] = true
	}
	if tags, packs := f.names(tagsDir), f.names(packsDir); len(tags) != len(leaves) || len(packs) != len(roots) {
		f.t.Fatalf("want %d leaves; the journal has tags %v and packs %v", len(leaves), tags, packs)
	}
}

func (f *fixture) names(dir string) []string {
	names, err := list(f.copies.path(dir))
	testvault.Must(f.t, err)
	return names
}

func TestFollowsPutsRenumberingAndPrunes(t *testing.T) {
	t.Parallel()
	f := shared(t, audit.Compact)
	f.sync()
	packs := f.Put(3, 2)
	f.sync()
	stored, _, err := f.copies.Pack(packs[0])
	original, readErr := os.ReadFile(f.PackFile(packs[0]))
	if err != nil || readErr != nil || !bytes.Equal(stored, original) {
		t.Fatalf("the journal's copy differs: %v, %v", err, readErr)
	}
	if e := f.copies.command(1); e.Command.State() != f.Status().State || len(e.Added) != 2 {
		t.Errorf("command 1 is %+v", e)
	}

	_, before := f.client.Traffic()
	renumbered := f.Renumber(packs[0])
	f.sync()
	f.expectHeld(renumbered, packs[1])
	if _, after := f.client.Traffic(); after-before >= audit.BlockSize {
		t.Errorf("renumbering fetched %d bytes", after-before)
	}

	// While the journal is down a pack comes and goes, and a crash leaves a part of a file.
	f.Prune(f.Put(1)[0], packs[1])
	last := f.Put(1)[0]
	testvault.Must(t, os.WriteFile(f.copies.path(packsDir, durable.TempPrefix+"1"), []byte("half"), 0o600))
	f.sync()
	f.expectHeld(renumbered, last)
	if got, want := f.names(commandsDir), []string{commandName(4), commandName(5)}; !slices.Equal(got, want) || len(f.names(manifestsDir)) != 1 {
		t.Errorf("commands %v, want %v; manifests %v", got, want, f.names(manifestsDir))
	}
}

func TestLetsGoOnlyWhenFinal(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	f := newFixture(t, testvault.NewProvider(t, chain.Node), audit.Algebraic, 5)
	packs := f.Put(1, 1)
	f.sync()
	f.Prune(packs[0])
	f.sync()
	f.expectHeld(packs...)
	chain.Mine(t, 5)
	f.sync()
	f.expectHeld(packs[1])
}

func TestARollbackLosesNothing(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	f := newFixture(t, testvault.NewProvider(t, chain.Node), audit.Algebraic, 0)
	kept := f.Put(1)[0]
	fork, manifest := chain.Head(t), f.Manifest
	undone := append(f.Put(1), f.Put(1)...)
	f.sync()
	chain.RollBack(t, fork)
	f.sync()
	f.expectHeld(append(undone, kept)...)

	f.Manifest = manifest
	other := f.Put(2)[0]
	f.sync()
	f.expectHeld(kept, other)
	if f.copies.command(2).Command.State() != f.Status().State || len(f.names(commandsDir)) != 2 {
		t.Errorf("the commands are not those of the new branch: %v", f.names(commandsDir))
	}
}

func TestTakesNothingUnverified(t *testing.T) {
	t.Parallel()
	f := shared(t, audit.Compact)
	old := f.Put(1)[0]
	f.sync()
	packs := f.Put(2, 2, 2)
	f.Prune(old)
	f.Flip(packs[0], 1)
	tags, err := os.ReadFile(f.TagsFile(packs[1]))
	testvault.Must(t, err)
	testvault.Must(t, os.WriteFile(f.TagsFile(packs[1]), slices.Concat(tags[len(tags)/2:], tags[:len(tags)/2]), 0o600))
	if report := f.sync(); !slices.Equal(report.Lacking, packs[:2]) {
		t.Errorf("lacking %v, want %v", report.Lacking, packs[:2])
	}
	for leaf, want := range map[storage.Leaf]error{packs[0]: ErrAbsent, packs[1]: ErrAbsent, packs[2]: nil, old: nil} {
		if _, _, err := f.copies.Pack(leaf); !errors.Is(err, want) {
			t.Errorf("pack %s: got %v, want %v", leaf.Root, err, want)
		}
	}
}

func TestItsOwnDamageIsNoticedAndHealed(t *testing.T) {
	t.Parallel()
	f := shared(t, audit.Compact)
	leaf := f.Put(1)[0]
	f.sync()
	for _, path := range []string{f.copies.path(packsDir, leaf.Root.String()), f.copies.path(tagsDir, tagsName(leaf)), f.copies.path(manifestsDir, f.Manifest.Root().String())} {
		testvault.FlipBit(t, path, 40)
		_, manifestErr := f.copies.Manifest(f.Manifest.Root())
		if _, _, err := f.copies.Pack(leaf); !errors.Is(errors.Join(err, manifestErr), ErrAbsent) {
			t.Errorf("damage to %s went unnoticed", path)
		}
		f.sync()
		f.expectHeld(leaf)
	}
}

func TestRefusesTheWrongFolder(t *testing.T) {
	busy, later, foreign := t.TempDir(), t.TempDir(), t.TempDir()
	writer, err := Create(busy)
	testvault.Must(t, err)
	defer func() { testvault.Must(t, writer.Close()) }()
	testvault.Must(t, os.WriteFile(filepath.Join(later, formatFile), []byte("holdfast journal 3\n"), 0o600))
	testvault.Must(t, os.WriteFile(filepath.Join(foreign, "notes.txt"), nil, 0o600))
	for dir, want := range map[string]string{busy: "another process", later: "holdfast journal 3", foreign: "other files"} {
		if _, err := Create(dir); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := Open(foreign); err == nil || !strings.Contains(err.Error(), "not a journal") {
		t.Errorf("got %v", err)
	}
}

// FuzzFiles puts any bytes in the place of each of the journal's files.
func FuzzFiles(f *testing.F) {
	f.Add([]byte(`{"command":{"seq":1,"kind":"put"}}`))
	f.Add([]byte{1})
	f.Add([]byte{})
	leaf := storage.Leaf{Root: storage.Hash{1}, Tags: audit.Extent{Count: 1}}
	f.Fuzz(func(t *testing.T, data []byte) {
		v := Vault{t.TempDir()}
		for dir, name := range map[string]string{packsDir: leaf.Root.String(), manifestsDir: leaf.Root.String(), tagsDir: tagsName(leaf), commandsDir: commandName(1)} {
			testvault.Must(t, errors.Join(os.Mkdir(v.path(dir), 0o700), os.WriteFile(v.path(dir, name), data, 0o600)))
		}
		_, _, packErr := v.Pack(leaf)
		_, manifestErr := v.Manifest(leaf.Root)
		if !errors.Is(packErr, ErrAbsent) || !errors.Is(manifestErr, ErrAbsent) || v.has(anchor.Update{Command: anchor.Command{Seq: 1, Vault: [32]byte{1}, PackRoot: [32]byte(storage.HashBlock(data))}}) {
			t.Fatalf("made-up files passed: %v, %v", packErr, manifestErr)
		}
	})
}
