package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// providerStore is where a provider's data lies: an absolute folder, or a bucket.
type providerStore struct {
	location string
	s3       *blob.S3Config
}

func locateProviderStore(a *app, o providerOptions) (providerStore, error) {
	location := strings.TrimSpace(o.store)
	scheme, rest, isURL := strings.Cut(location, "://")
	switch {
	case isURL && strings.EqualFold(scheme, "s3"):
		config, err := a.s3Config(o)
		return providerStore{"s3://" + rest, &config}, err
	case isURL:
		return providerStore{}, fault.Usagef("--store is a folder or s3://bucket/prefix, not %q; a server's URL goes in --s3-endpoint", location)
	case location == "":
		location = filepath.Join(a.home, "store")
	case a.sourceOf("store") == fromConfig && !filepath.IsAbs(location):
		location = filepath.Join(a.home, location)
	}
	location, err := filepath.Abs(location)
	return providerStore{location: location}, err
}

func (s providerStore) open(ctx context.Context) (blob.Store, error) {
	if s.s3 != nil {
		return blob.OpenS3(ctx, s.location, *s.s3)
	}
	return blob.OpenDisk(s.location)
}

func (s providerStore) isMissingFolder() bool {
	_, err := os.Lstat(s.location)
	return s.s3 == nil && errors.Is(err, fs.ErrNotExist)
}

func (s providerStore) format(ctx context.Context, account common.Address) error {
	store, err := s.open(ctx)
	if err != nil {
		return err
	}
	return errors.Join(provider.Format(ctx, store, account), store.Close())
}

// start serves the store, unless it is empty where data is expected.
func (s providerStore) start(ctx context.Context, home string, config provider.Config) (*provider.Server, error) {
	account := config.Chain.Address()
	path := filepath.Join(home, fmt.Sprintf("store-%x.json", account))
	witness := strings.TrimSuffix(path, ".json") + ".link"
	last, known := readStoreNote(path)
	config.HadStore = known && last.Location == s.location
	var err error
	switch {
	case !s.isMissingFolder():
	case config.HadStore && last.showsDeletion(home, witness):
		config.Log.Error().Str("store", s.location).Msg("the store's folder was deleted; starting with an empty one, which owners must repair")
		err = s.format(ctx, account)
	case !config.HadStore:
		// The folder may be mistyped, so what lies around it is no sign of a deletion.
		var vaults []common.Hash
		vaults, err = config.Chain.ProvidedBy(ctx, account)
		config.HadStore = len(vaults) > 0
	}
	if err == nil {
		config.Store, err = s.open(ctx)
	}
	if err != nil {
		return nil, err
	}
	server, err := provider.Start(ctx, config)
	if errors.Is(err, blob.ErrAway) {
		return nil, fmt.Errorf("%w.\nNothing was written to %s. Mount its disk, or correct --store.\n"+
			"If the data is lost for good, run this once with --new-store; owners can then repair their vaults", err, display.Name(s.location))
	} else if err != nil {
		return nil, err
	}
	_ = os.Remove(witness)
	_ = os.Link(filepath.Join(s.location, "format"), witness) // Without it, no deletion is recognised.
	if now := (storeNote{s.location, inodeBeside(home, filepath.Dir(s.location))}); now != last {
		encoded, _ := json.Marshal(now) // the type is fixed
		if err := durable.WriteFile(path, append(encoded, '\n')); err != nil {
			config.Log.Warn().Err(err).Msg("could not note in the home where the store is")
		}
	}
	return server, nil
}

// storeNote is what a home knows of the store that an account served last.
type storeNote struct {
	Location string `json:"location"`
	// Parent is the inode of the folder around the store, if that is on the home's own file system.
	Parent uint64 `json:"parent,omitempty"`
}

// readStoreNote passes over a damaged note, since the chain also shows that there was a store.
func readStoreNote(path string) (note storeNote, known bool) {
	encoded, err := os.ReadFile(path)
	return note, err == nil && json.Unmarshal(encoded, &note) == nil
}

// showsDeletion reports whether a missing folder was deleted, rather than unmounted or moved. The witness
// is a hard link to one of the store's files, so this can tell only on the home's own file system.
func (n storeNote) showsDeletion(home, witness string) bool {
	return n.Parent != 0 && inodeBeside(home, filepath.Dir(n.Location)) == n.Parent && isLastLink(witness)
}

// formatProviderStore exits instead of serving, so that --new-store can't stay in a service's command line.
func formatProviderStore(ctx context.Context, a *app, store providerStore) error {
	key, err := existingAccountKey(a)
	if err != nil {
		return err
	}
	account := crypto.PubkeyToAddress(key.PublicKey)
	if err := store.format(ctx, account); err != nil {
		return err
	}
	a.emit(map[string]any{"store": store.location, "address": account.Hex()},
		"%s is now the store of provider %s.\nStart it without --new-store. It concedes the rounds on what it lacks, until owners run `holdfast repair`.",
		display.Name(store.location), account)
	return nil
}
