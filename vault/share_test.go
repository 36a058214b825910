package vault

import (
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/folder"
)

func expectShared(t *testing.T, token string, version int, want []byte) {
	t.Helper()
	var got bytes.Buffer
	if err := must(OpenShare(t.Context(), HolderConfig{Token: token})).Cat(t.Context(), "", version, &got); err != nil || !bytes.Equal(got.Bytes(), want) {
		t.Fatalf("version %d by token: read %d bytes, want %d others: %v", version, got.Len(), len(want), err)
	}
}

func TestTokenOpensOneVersionAndItsPrecursors(t *testing.T) {
	eachScheme(t, func(t *testing.T, scheme audit.Scheme) {
		r, ctx := newRig(t, withScheme(scheme), func(o *Options) { o.GroupSize = 3 }), t.Context()
		contents := [][]byte{nil, randomBytes(1, 500_000)}
		for version := 1; version <= 6; version++ {
			r.writeLocal("d/other", randomBytes(byte(version+10), 400_000))
			r.store("d/f", contents[version])
			contents = append(contents, append(slices.Clone(contents[version]), byte(version)))
		}
		shared := must(r.Share(ctx, "d/f", 5))
		expectShared(t, shared.Token, 0, contents[5])
		expectShared(t, shared.Token, 4, contents[4])
		holder := must(OpenShare(ctx, HolderConfig{Token: shared.Token}))
		for _, version := range []int{3, 6} {
			wantError(t, holder.Cat(ctx, "", version, io.Discard), nil, "does not open version")
		}
		wantError(t, holder.Cat(ctx, "d/other", 0, io.Discard), nil, "opens only d/f")
		for _, reader := range holder.readers {
			size := must(os.Stat(r.provider.path(r.ID(), "packs", reader.Root.String()))).Size()
			_, err := reader.Remote.Read(ctx, reader.Root, 0, make([]byte, size))
			wantError(t, err, api.ErrDenied, "")
		}

		must(r.clone().Prune(ctx, Retention{Last: 2}))
		expectShared(t, shared.Token, 0, contents[5])
		revoked := must(r.Share(ctx, "d/f", 0))
		check(t, r.Revoke(ctx, revoked.ID))
		must(r.Prune(ctx, Retention{Last: 1}))
		for _, token := range []string{shared.Token, revoked.Token} {
			_, err := OpenShare(ctx, HolderConfig{Token: token})
			wantError(t, err, nil, "revoked, or its version pruned")
		}
	})
}

func TestCraftedTokenWritesOnlyInsideTheTarget(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	r.store("f", nil)
	shared := must(r.Share(ctx, "f", 0))
	token, s := must(parseToken(shared.Token)), must(r.load(ctx))
	for _, entry := range []*catalog.Entry{
		{Path: "../escaped", Meta: folder.Meta{Kind: folder.File, Mode: 0o4777}},
		{Path: "..", Meta: folder.Meta{Kind: folder.File}},
		{Path: "link", Meta: folder.Meta{Kind: folder.Symlink, Target: ".."}},
	} {
		plan := sharePlan{Format: shareFormat, Scheme: audit.Compact, Revisions: []sharedRevision{{Wrapped: catalog.Wrap(token.ChainKey, entry)}}}
		check(t, s.replicas.Lead.Remote.PutGrant(ctx, api.Grant{
			ID: token.Grant, Holder: crypto.PubkeyToAddress(token.Secret.Account().PublicKey),
			Sealed: catalog.Seal(nil, planKey(token.Secret), must(json.Marshal(plan))),
		}))
		parent := t.TempDir()
		_, err := must(OpenShare(ctx, HolderConfig{Token: shared.Token})).Get(ctx, "", filepath.Join(parent, "target"), 0)
		if (err == nil) != (entry.Path == "../escaped") {
			t.Errorf("%s: %v", entry.Path, err)
		}
		check(t, filepath.Walk(parent, func(path string, info fs.FileInfo, err error) error {
			if err == nil && path != parent && (!strings.HasPrefix(path, filepath.Join(parent, "target")) || info.Mode()&(fs.ModeSetuid|fs.ModeSymlink) != 0) {
				t.Errorf("%s made %s with mode %s", entry.Path, path, info.Mode())
			}
			return err
		}))
	}
}

func TestCraftedCatalogWritesOnlyInsideTheTarget(t *testing.T) {
	t.Parallel()
	r, parent := newRig(t), t.TempDir()
	file := folder.Meta{Kind: folder.File, Mode: 0o644}
	must(r.write(t.Context(), 0, func(u *update) error {
		return u.setEntries([]*catalog.Entry{
			{Path: filepath.Join(parent, "absolute"), Meta: file},
			{Path: "../dotdot", Meta: file},
			{Path: "honest", Meta: file},
			{Path: "link", Meta: folder.Meta{Kind: folder.Symlink, Target: parent}},
			{Path: "link/through", Meta: file},
		}...)
	}))
	restored, err := r.Get(t.Context(), "", filepath.Join(parent, "target"), 0)
	if got := readTree(t, parent); err == nil || len(got) != 1 || got["target/honest"] == nil || len(restored.Problems) != 3 {
		t.Errorf("restored %v with the problems %v: %v", got, restored.Problems, err)
	}
}

func TestMistypedTokenIsNamed(t *testing.T) {
	text := token{URL: "https://store.example.org"}.String()
	if parsed, err := parseToken(" " + text[:40] + "\r\n  " + text[40:] + "\n"); err != nil || parsed.URL != "https://store.example.org" {
		t.Errorf("a wrapped token gave %+v: %v", parsed, err)
	}
	for _, bad := range []string{text[:len(text)-1], text[:30] + "x" + text[31:], "hello"} {
		_, err := parseToken(bad)
		wantError(t, err, fault.ErrUsage, "token")
	}
}
