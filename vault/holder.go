package vault

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

// HolderConfig is all that the holder of a share token needs.
type HolderConfig struct {
	Token string
	// ProviderURL, if set, replaces the one in the token.
	ProviderURL string
	ProviderCA  string
	Patience    time.Duration
	Log         zerolog.Logger
	Progress    func(bytes, total int64)
}

// Holder reads the one file that a share token opens.
type Holder struct {
	*observer
	chainKey catalog.Key
	plan     *sharePlan
	readers  packstore.Readers
	blobs    map[string]packstore.Location
}

// OpenShare fetches a token's grant from the provider.
func OpenShare(ctx context.Context, config HolderConfig) (*Holder, error) {
	t, err := parseToken(config.Token)
	if err != nil {
		return nil, err
	}
	if config.ProviderURL != "" {
		t.URL = config.ProviderURL
	}
	client, err := api.NewClient(api.Config{URL: t.URL, Key: t.Secret.Account(), Provider: t.Provider, CAFile: config.ProviderCA, Patience: config.Patience})
	if err != nil {
		return nil, err
	}
	remote := client.Vault(t.Vault).AsHolder(t.Grant)
	plan, err := fetchPlan(ctx, remote, t.Grant, t.Secret)
	if errors.Is(err, api.ErrNotFound) || errors.Is(err, api.ErrDenied) {
		return nil, fmt.Errorf("the token was revoked, or its version pruned; ask the owner for a new one: %w", err)
	} else if err != nil {
		return nil, err
	}
	h := &Holder{newObserver(config.Log, config.Progress), t.ChainKey, plan, packstore.Readers{}, map[string]packstore.Location{}}
	return h, h.index(remote)
}

// index trusts no size in the plan, since whoever made the token wrote it.
func (h *Holder) index(remote api.Vault) error {
	decoder, err := audit.ParseDecoder(h.plan.Decoder)
	if err != nil {
		return fault.Integrityf("the grant is malformed: %w", err)
	}
	for root, pack := range h.plan.Packs {
		reader := packstore.Reader{Remote: remote, Mask: packstore.Mask(pack.Mask), Scheme: h.plan.Scheme, Decoder: decoder}
		if err := reader.Root.UnmarshalText([]byte(root)); err != nil {
			return fault.Integrityf("the grant is malformed: %w", err)
		}
		var id storage.PackID
		binary.BigEndian.PutUint64(id[:], uint64(len(h.readers)))
		h.readers[id] = reader
		for name, span := range pack.Blobs {
			if span[0] > packstore.DataPackBytes || span[1] > catalog.MaxChunk+catalog.SealOverhead {
				return fault.Integrityf("the grant is malformed: a blob does not fit a pack")
			}
			h.blobs[name] = packstore.Location{Pack: id, Offset: span[0], Length: span[1]}
		}
	}
	return nil
}

// entry unwraps the content that the file had in a version: the shared one if that is 0.
func (h *Holder) entry(name string, version int) (*catalog.Entry, int, error) {
	if shared := display.ParseName(h.plan.Path); name != "" && cleanPath(name) != shared && name != path.Base(shared) {
		return nil, 0, fmt.Errorf("the token opens only %s", display.Name(shared))
	}
	if version == 0 {
		version = int(h.plan.Version)
	}
	revisions := h.plan.Revisions
	at := slices.IndexFunc(revisions, func(r sharedRevision) bool { return int(r.Since) > version })
	if at < 0 {
		at = len(revisions)
	}
	// A revision that a prune took must not pass for the one before it.
	pruned := at > 0 && at < len(revisions) && revisions[at-1].Steps != revisions[at].Steps+1 && int(revisions[at-1].Since) != version
	if at == 0 || pruned || version > int(h.plan.Version) {
		return nil, 0, fmt.Errorf("the token does not open version %d of %s: only version %d and its kept precursors, from version %d on",
			version, h.plan.Path, h.plan.Version, revisions[0].Since)
	}
	entry, err := catalog.Unwrap(h.chainKey.Earlier(revisions[at-1].Steps), revisions[at-1].Wrapped)
	if err == nil && entry.Kind != folder.File {
		err = errors.New("it is no file")
	}
	if err != nil {
		return nil, 0, fault.Integrityf("the grant does not fit the token: %w", err)
	}
	return entry, version, nil
}

// Cat writes the file's verified content. The name may be left empty.
func (h *Holder) Cat(ctx context.Context, name string, version int, to io.Writer) error {
	entry, _, err := h.entry(name, version)
	if err == nil {
		h.warnIfTorn(entry)
		_, err = copyRange(ctx, h, sharedNodes{ctx, h}, entry.Content, 0, entry.Content.Size, to)
	}
	return err
}

// Get restores the file into dir under its base name. A token may come from
// anyone, so the file gets no owner, no attributes and no setuid bit from it.
func (h *Holder) Get(ctx context.Context, name, dir string, version int) (Restored, error) {
	entry, version, err := h.entry(name, version)
	if err != nil {
		return Restored{}, err
	}
	meta := metaOfNew(folder.File, entry.Mode&0o755|0o400)
	meta.ModSec, meta.ModNsec, meta.Target = entry.ModSec, entry.ModNsec, entry.Target
	entry.Path, entry.Meta = path.Base(entry.Path), meta
	h.progress(0, int64(entry.Content.Size))
	restored, err := h.restore(ctx, h, sharedNodes{ctx, h}, dir, func(r *restoration) error { return r.add(entry) })
	restored.Version = version
	return restored, err
}

func (h *Holder) locate(ref catalog.Ref) (packstore.Location, error) {
	at, found := h.blobs[blobName(ref)]
	if !found {
		return at, fault.Integrityf("the grant lacks a part of the file")
	}
	return at, nil
}

func (h *Holder) fetch(ctx context.Context, blobs []*packstore.Blob) error {
	return h.readers.Fetch(ctx, blobs)
}

// sharedNodes is the catalog.Store of a holder.
type sharedNodes struct {
	ctx context.Context
	*Holder
}

func (n sharedNodes) Load(ref catalog.Ref) (plain []byte, err error) {
	at, err := n.locate(ref)
	if err != nil {
		return nil, err
	}
	blob := &packstore.Blob{Location: at, Open: func(sealed []byte) (err error) {
		plain, err = catalog.Open(nil, ref.Key, sealed)
		return err
	}}
	err = n.fetch(n.ctx, []*packstore.Blob{blob})
	return plain, errors.Join(err, blob.Lost)
}

func (sharedNodes) Save(catalog.Ref, []byte) error { return errors.ErrUnsupported }
