// Package journal keeps a copy of what a vault's anchored updates stored: commands, manifests,
// packs and tags. All of it is ciphertext or public, so it needs no decryption key.
//
// Every file is written whole or not at all, and checked when it is read. So a crash needs no
// recovery, and a reader needs no lock.
package journal

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gofrs/flock"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	formatFile = "format"
	formatLine = "holdfast journal 1"
	// lockedFormatLine is that of a journal that has had a locked vault.
	lockedFormatLine = "holdfast journal 2"
	lockFile         = "lock"

	// In each vault's folder.
	commandsDir   = "commands"
	manifestsDir  = "manifests"
	packsDir      = "packs"
	tagsDir       = "tags"
	paramsFile    = "params"
	retentionFile = "retention"
)

// ErrAbsent says that the journal has no good copy of something.
var ErrAbsent = errors.New("the journal has no good copy")

// Journal is a journal's folder.
type Journal struct {
	dir  string
	lock *flock.Flock // nil for a reader
}

// Open opens a journal for reading, which is safe while another process writes it.
func Open(dir string) (*Journal, error) {
	line, err := os.ReadFile(filepath.Join(dir, formatFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fault.Usagef("%s is not a journal; %w", dir, fault.FindJournal)
	}
	if err != nil {
		return nil, fmt.Errorf("open the journal: %w", err)
	}
	if found := strings.TrimSpace(string(line)); found != formatLine && found != lockedFormatLine {
		return nil, fault.Usagef("the journal in %s has the format %.40q, and this release reads %q and %q", dir, found, formatLine, lockedFormatLine)
	}
	return &Journal{dir: dir}, nil
}

// Create opens a journal for its one writer, and starts one if the folder is empty or absent.
func Create(dir string) (*Journal, error) {
	if err := durable.MkdirAll(dir); err != nil {
		return nil, fmt.Errorf("open the journal: %w", err)
	}
	names, err := list(dir)
	if err != nil {
		return nil, fmt.Errorf("open the journal: %w", err)
	}
	if !slices.Contains(names, formatFile) {
		if slices.ContainsFunc(names, func(name string) bool { return name != "lost+found" && !strings.HasPrefix(name, ".") }) {
			return nil, fault.Usagef("%s holds other files; give the journal a folder of its own", dir)
		}
		if err := durable.WriteFile(filepath.Join(dir, formatFile), []byte(formatLine+"\n")); err != nil {
			return nil, err
		}
	}
	j, err := Open(dir)
	if err != nil {
		return nil, err
	}
	j.lock = flock.New(filepath.Join(dir, lockFile))
	if locked, err := j.lock.TryLock(); err != nil {
		return nil, fmt.Errorf("lock the journal: %w", err)
	} else if !locked {
		return nil, fmt.Errorf("another process writes the journal in %s; stop it, or give this one another folder", dir)
	}
	return j, nil
}

// Close lets another process write the journal.
func (j *Journal) Close() error {
	if j.lock == nil {
		return nil
	}
	return j.lock.Close()
}

// Vault is one vault's part of a journal.
type Vault struct{ dir string }

// Vault selects a vault, which need not be in the journal.
func (j *Journal) Vault(id [32]byte) Vault { return Vault{filepath.Join(j.dir, fmt.Sprintf("%x", id))} }

func tagsName(leaf storage.Leaf) string {
	return fmt.Sprintf("%s-%x", leaf.Root, leaf.Tags.Append(nil))
}

func (v Vault) path(elements ...string) string {
	return filepath.Join(v.dir, filepath.Join(elements...))
}

// Params returns what a provider needs to make the vault's proofs.
func (v Vault) Params() ([]byte, error) { return readSummed(v.path(paramsFile)) }

// Manifest returns the manifest with a pack root, verified.
func (v Vault) Manifest(packRoot storage.Hash) (storage.Manifest, error) {
	manifest, _, err := v.readManifest(packRoot)
	return manifest, err
}

// List returns that manifest in the form in which it was anchored.
func (v Vault) List(packRoot storage.Hash) (*packlist.List, error) {
	_, list, err := v.readManifest(packRoot)
	return list, err
}

func (v Vault) readManifest(packRoot storage.Hash) (manifest storage.Manifest, list *packlist.List, err error) {
	if packRoot == (storage.Hash{}) {
		return nil, packlist.Flat(nil), nil
	}
	path := v.path(manifestsDir, packRoot.String())
	encoded, err := read(path)
	if err != nil {
		return nil, nil, err
	}
	if manifest, err = storage.ParseManifest(encoded); err == nil {
		list, err = packlist.Of(manifest, packRoot)
	}
	if err != nil {
		return nil, nil, damaged(path)
	}
	return manifest, list, nil
}

// Pack returns a pack's stored bytes, verified against the leaf, and its tags, which were
// verified when they were journaled and are unchanged since.
func (v Vault) Pack(leaf storage.Leaf) (stored, tags []byte, err error) {
	if tags, err = readSummed(v.path(tagsDir, tagsName(leaf))); err != nil {
		return nil, nil, err
	}
	if stored, err = v.stored(leaf); err != nil {
		return nil, nil, err
	}
	return stored, tags, nil
}

func (v Vault) stored(leaf storage.Leaf) ([]byte, error) {
	path := v.path(packsDir, leaf.Root.String())
	stored, err := read(path)
	if err == nil && !matches(leaf, stored) {
		return nil, damaged(path)
	}
	return stored, err
}

func matches(leaf storage.Leaf, stored []byte) bool {
	blocks := int(leaf.Tags.Count)
	return blocks > 0 && len(stored) > 0 && len(stored)%blocks == 0 &&
		storage.MerkleRoot(storage.HashBlocks(stored, len(stored)/blocks)) == leaf.Root
}

func read(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w: %s is missing", ErrAbsent, path)
	}
	return data, err
}

func damaged(path string) error { return fmt.Errorf("%w: %s is damaged", ErrAbsent, path) }

// writeSummed adds a checksum to data that no anchored hash covers.
func writeSummed(path string, data []byte) error {
	sum := sha256.Sum256(data)
	return durable.WriteFile(path, append(sum[:], data...))
}

func readSummed(path string) ([]byte, error) {
	file, err := read(path)
	if err != nil {
		return nil, err
	}
	data := file[min(sha256.Size, len(file)):]
	if sum := sha256.Sum256(data); !bytes.HasPrefix(file, sum[:]) {
		return nil, damaged(path)
	}
	return data, nil
}

// list gives the sorted names in a folder, which need not exist.
func list(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return names, nil
}
