package api

import (
	"bytes"
	"crypto/ecdsa"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

const (
	tokenScheme = "Holdfast "
	tokenFormat = 1
	// tokenDomain keeps a request's signature from passing for a transaction's or a command's.
	tokenDomain = "Holdfast request\x00"
)

// Token authorises one request, once.
type Token struct {
	Provider common.Address
	// Session is the provider's, from Info. It changes whenever the provider forgets its nonces.
	Session common.Hash
	// Time is in Unix seconds by the provider's clock.
	Time  int64
	Nonce [16]byte
	// Digest is the SHA-256 of the body, less a pack's bytes, whose root is in the path.
	Digest [32]byte
}

// Target is the part of a request that a token is bound to but does not carry.
type Target struct {
	Method string
	// URI is the path from /v1 on, with the query.
	URI    string
	Length int64
}

type signedToken struct {
	Format    uint8
	Token     Token
	Signature [crypto.SignatureLength]byte
}

func (t Token) digest(target Target) []byte {
	message := bytes.NewBufferString(tokenDomain)
	_ = binary.Write(message, binary.BigEndian, signedToken{Format: tokenFormat, Token: t}) // fixed size, into memory
	_, _ = fmt.Fprintf(message, "%d %s %s", target.Length, target.Method, target.URI)
	return crypto.Keccak256(message.Bytes())
}

// Sign returns the value of the request's Authorization header.
func (t Token) Sign(target Target, key *ecdsa.PrivateKey) (string, error) {
	signature, err := crypto.Sign(t.digest(target), key)
	if err != nil {
		return "", fmt.Errorf("sign the request: %w", err)
	}
	encoded, err := binary.Append(nil, binary.BigEndian, signedToken{tokenFormat, t, [crypto.SignatureLength]byte(signature)})
	return tokenScheme + base64.RawURLEncoding.EncodeToString(encoded), err
}

// OpenToken is the inverse of Sign. For another target it gives another signer, or an error.
func OpenToken(header string, target Target) (Token, common.Address, error) {
	text, found := strings.CutPrefix(header, tokenScheme)
	encoded, err := base64.RawURLEncoding.DecodeString(text)
	if !found || err != nil || len(encoded) == 0 {
		return Token{}, common.Address{}, Errorf(CodeUnsigned, "the request is not signed")
	}
	if encoded[0] != tokenFormat {
		return Token{}, common.Address{}, Errorf(CodeUnsigned, "the request is signed in format %d, and this provider reads format %d", encoded[0], tokenFormat)
	}
	var signed signedToken
	if n, err := binary.Decode(encoded, binary.BigEndian, &signed); err != nil || n != len(encoded) {
		return Token{}, common.Address{}, Errorf(CodeUnsigned, "the request's token has the wrong length")
	}
	key, err := crypto.SigToPub(signed.Token.digest(target), signed.Signature[:])
	if err != nil {
		return Token{}, common.Address{}, Errorf(CodeUnsigned, "the request's signature is malformed")
	}
	return signed.Token, crypto.PubkeyToAddress(*key), nil
}
