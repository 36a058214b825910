package access

import (
	"crypto/sha256"
	"errors"
	"io"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/tenant"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// ReadStep is how much of a body must arrive within the provider's patience.
	ReadStep = 256 << 10
	// LeafBytes bounds a leaf in RLP, with a few numbers beside it.
	LeafBytes = 128
	// decodingGrowth covers a message whose decoded form is larger than its bytes.
	decodingGrowth = 2
)

// Request is an HTTP request and what has been established about it.
type Request struct {
	*http.Request
	Control  *http.ResponseController
	Patience time.Duration

	Signer common.Address
	// Chain is the contract that the request is about.
	Chain *vaults.Chain
	// Vault is nil in a registration.
	Vault *vaults.Vault
	// Leaf, Root and permitID come from the path, if it has them.
	Leaf     storage.Leaf
	Root     storage.Hash
	permitID api.GrantID
	// Drained says that the whole body has been read.
	Drained bool

	token    api.Token
	byWriter bool
	// permit is nil unless the signer holds a share token.
	permit   *permit
	tenant   *tenant.Tenant
	releases []func()
}

// ByOwner reports whether the vault's owner signed the request.
func (r *Request) ByOwner() bool { return r.Signer == r.Vault.Owner }

// MayAdd reports whether the signer may add data: the owner, or a writer on a route for Writers.
func (r *Request) MayAdd() bool { return r.ByOwner() || r.byWriter }

// MayRead limits the bearer of a share token to the bytes that the token covers.
func (r *Request) MayRead(asked api.ByteRange) bool { return r.permit == nil || r.permit.allows(asked) }

// Finish gives back the request's memory.
func (r *Request) Finish() {
	for _, release := range slices.Backward(r.releases) {
		release()
	}
}

// Take lends a buffer, and reserves extra bytes, until the reply has been sent.
func (r *Request) Take(size, extra int) ([]byte, error) {
	buffer, release, err := r.tenant.TakeBuffer(r.Context(), size, extra)
	if err == nil {
		r.Hold(release)
	}
	return buffer, err
}

// Hold puts off a release until the reply has been sent.
func (r *Request) Hold(release func()) { r.releases = append(r.releases, release) }

// length is the body's, if that is within limit.
func (r *Request) length(limit int) (int, error) {
	if r.ContentLength > int64(limit) {
		return 0, api.Errorf(api.CodeTooLarge, "the request has %d bytes, and the limit is %d", r.ContentLength, limit)
	}
	return int(r.ContentLength), nil
}

// Fill reads the whole body, and checks its first signed bytes against the token. The caller must check the rest.
func (r *Request) Fill(body []byte, signed int) error {
	for step := range slices.Chunk(body, ReadStep) {
		_ = r.Control.SetReadDeadline(time.Now().Add(r.Patience)) // fails only with the connection
		if _, err := io.ReadFull(r.Body, step); err != nil {
			return api.Errorf(api.CodeUnavailable, "the request broke off or came too slowly")
		}
	}
	_ = r.Control.SetReadDeadline(time.Time{})
	r.Drained = true
	if sha256.Sum256(body[:signed]) != r.token.Digest {
		return api.Errorf(api.CodeUnsigned, "the request's body is not the one that was signed")
	}
	return nil
}

// ReadBody reads a signed body, and reserves extra bytes for the work that it asks for.
func (r *Request) ReadBody(limit, extra int) ([]byte, error) {
	length, err := r.length(limit)
	if err != nil {
		return nil, err
	}
	body, err := r.Take(length, extra)
	if err != nil {
		return nil, err
	}
	return body, r.Fill(body, length)
}

// Decode is ReadBody for a message in RLP.
func (r *Request) Decode(message any, limit, extra int) error {
	body, err := r.ReadBody(limit, extra+decodingGrowth*int(min(r.ContentLength, int64(limit))))
	if err != nil {
		return err
	}
	if err := rlp.DecodeBytes(body, message); err != nil {
		return api.Refusef("the request is malformed: %v", err)
	}
	return nil
}

func (r *Request) pathHex(name string, to []byte) error {
	if !layout.DecodeHex(to, r.PathValue(name)) {
		return api.Refusef("the %s in the path is not %d bytes in hexadecimal", name, len(to))
	}
	return nil
}

// parsePath decodes the value that follows the vault in the path. A route has at most one.
func (r *Request) parsePath() (err error) {
	switch {
	case r.PathValue("root") != "":
		return r.pathHex("root", r.Root[:])
	case r.PathValue("grant") != "":
		return r.pathHex("grant", r.permitID[:])
	case r.PathValue("leaf") != "":
		var encoded [storage.LeafSize]byte
		if err := r.pathHex("leaf", encoded[:]); err != nil {
			return err
		}
		r.Leaf, err = storage.ParseLeaf(encoded[:])
	}
	return api.Refuse(err)
}

// CheckLeaves refuses what storage.ParseLeaf would, for leaves that came inside a message.
func CheckLeaves(leaves ...storage.Leaf) error {
	for _, leaf := range leaves {
		if _, err := storage.ParseLeaf(leaf.Append(nil)); err != nil {
			return api.Refuse(err)
		}
	}
	return nil
}

// NotFoundf says that the provider lacks something.
func NotFoundf(format string, args ...any) error {
	return api.Errorf(api.CodeNotFound, format, args...)
}

// IfNotFound replaces a blob.ErrNotFound with NotFoundf, and passes anything else on.
func IfNotFound(err error, format string, args ...any) error {
	if errors.Is(err, blob.ErrNotFound) {
		return NotFoundf(format, args...)
	}
	return err
}

// Confidential is an error that says more to a vault's owner than to anyone else, such as an object's name.
type Confidential struct{ Public, ForOwner *api.Error }

func (c Confidential) Error() string { return c.ForOwner.Message }
func (c Confidential) Unwrap() error { return c.Public }

// Disclose gives the owner what only the owner may know of an error.
func (r *Request) Disclose(err error) error {
	if confidential, ok := errors.AsType[Confidential](err); ok && r.Vault != nil && r.ByOwner() {
		return confidential.ForOwner
	}
	return err
}
