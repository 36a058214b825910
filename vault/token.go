package vault

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packstore"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	shareFormat   = 1
	tokenPrefix   = "holdfast-share-"
	tokenChecksum = 4
)

// token is what the holder of a share has. The rest lies at the provider, in a grant, where a prune can rewrite it.
type token struct {
	Grant api.GrantID
	// Secret gives the holder's account at the provider, and the key of the grant's plan.
	Secret   Secret
	ChainKey catalog.Key
	Vault    common.Hash
	Provider common.Address
	URL      string
}

func (t token) String() string {
	encoded, _ := rlp.EncodeToBytes(t) // RLP takes every field of a token.
	sum := sha256.Sum256(encoded)
	return fmt.Sprintf("%s%d-%s", tokenPrefix, shareFormat, base64.RawURLEncoding.EncodeToString(append(encoded, sum[:tokenChecksum]...)))
}

// parseToken ignores white space, since mail breaks long lines.
func parseToken(text string) (t token, err error) {
	rest, isToken := strings.CutPrefix(strings.Join(strings.Fields(text), ""), tokenPrefix)
	format, body, _ := strings.Cut(rest, "-")
	if !isToken {
		return t, fault.Usagef("this is no share token: one starts with %s", tokenPrefix)
	} else if format != fmt.Sprint(shareFormat) {
		return t, fmt.Errorf("the token is not in format %d, which this release reads: upgrade holdfast", shareFormat)
	}
	decoded, err := base64.RawURLEncoding.DecodeString(body)
	end := max(0, len(decoded)-tokenChecksum)
	sum := sha256.Sum256(decoded[:end])
	if err != nil || !bytes.Equal(decoded[end:], sum[:tokenChecksum]) || rlp.DecodeBytes(decoded[:end], &t) != nil {
		return token{}, fault.Usagef("the share token is cut short or mistyped; copy it again")
	}
	return t, nil
}

// sharePlan is the sealed part of a grant: which contents a token opens, and where their blobs lie.
type sharePlan struct {
	Format int    `json:"format"`
	Path   string `json:"path"`
	// Version is the one that was shared, and Since the one that brought its content.
	Version   uint32           `json:"version"`
	Since     uint32           `json:"since"`
	Revisions []sharedRevision `json:"revisions"`
	Scheme    audit.Scheme     `json:"scheme"`
	Decoder   []byte           `json:"decoder,omitempty"`
	// Packs are by root.
	Packs map[string]*sharedPack `json:"packs"`
}

type sharedRevision struct {
	Since uint32 `json:"since"`
	// Steps lead from the token's chain key back to the one that Wrapped is under.
	Steps   uint32 `json:"steps"`
	Wrapped []byte `json:"wrapped"`
}

type sharedPack struct {
	Mask storage.Hash `json:"mask"`
	// Blobs gives offset and length by blobName.
	Blobs map[string][2]uint32 `json:"blobs"`
}

// blobName gives nothing away about a blob whose key the holder lacks.
func blobName(ref catalog.Ref) string {
	sum := sha256.Sum256(ref.Key[:])
	return hex.EncodeToString(sum[:12])
}

func planKey(secret Secret) catalog.Key { return secret.derive("plan", nil) }

func (p *sharePlan) add(reader packstore.Reader, blob liveBlob) {
	root := reader.Root.String()
	if p.Packs[root] == nil {
		p.Packs[root] = &sharedPack{storage.Hash(reader.Mask), map[string][2]uint32{}}
	}
	p.Packs[root].Blobs[blobName(blob.ref)] = [2]uint32{blob.at.Offset, blob.at.Length}
}

func (p *sharePlan) describe(id api.GrantID) Shared {
	return Shared{ID: id.String(), Path: display.ParseName(p.Path), Version: int(p.Version), Revisions: len(p.Revisions)}
}

func fetchPlan(ctx context.Context, remote api.Vault, id api.GrantID, secret Secret) (*sharePlan, error) {
	grant, err := remote.Grant(ctx, id)
	if err != nil {
		return nil, err
	}
	encoded, err := catalog.Open(nil, planKey(secret), grant.Sealed)
	if err != nil {
		return nil, fault.Integrityf("the provider's copy of the grant is wrong: %w", err)
	}
	return parsePlan(encoded)
}

func parsePlan(encoded []byte) (*sharePlan, error) {
	var plan sharePlan
	err := json.Unmarshal(encoded, &plan)
	if plan.Format > shareFormat {
		return nil, fmt.Errorf("the grant has format %d, and this release reads format %d: upgrade holdfast", plan.Format, shareFormat)
	}
	if err == nil && (len(plan.Revisions) == 0 || plan.Scheme.Check() != nil || slices.Contains(slices.Collect(maps.Values(plan.Packs)), nil)) {
		err = errors.New("a part is missing")
	}
	if err != nil {
		return nil, fault.Integrityf("the grant is malformed: %w", err)
	}
	return &plan, nil
}
