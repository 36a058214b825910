package anchor

import (
	"crypto/ecdsa"
	"encoding/binary"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
)

// Message is what both parties sign: Terms, a Command, a LockChange or DealTerms.
type Message interface {
	// State is the message's EIP-712 struct hash. For terms and commands, that is the vault's next state.
	State() common.Hash
	// Validate refuses what the contract would refuse in any state.
	Validate() error
}

// Domain is the chain and contract for which a signature is good.
type Domain struct {
	ChainID  uint64         `json:"chain_id"`
	Contract common.Address `json:"contract"`
}

// Sign returns the 65-byte EIP-712 signature of a valid message.
func (d Domain) Sign(key *ecdsa.PrivateKey, m Message) ([]byte, error) {
	if key == nil {
		return nil, node.ErrNoKey
	}
	if err := m.Validate(); err != nil {
		return nil, err
	}
	signature, err := crypto.Sign(d.digest(m), key)
	if err != nil {
		return nil, err
	}
	signature[crypto.RecoveryIDOffset] += 27
	return signature, nil
}

// Check returns nil only if the contract would accept signature as signer's.
func (d Domain) Check(m Message, signature []byte, signer common.Address) error {
	if err := m.Validate(); err != nil {
		return err
	}
	if len(signature) == crypto.SignatureLength {
		raw := [crypto.SignatureLength]byte(signature)
		raw[crypto.RecoveryIDOffset] -= 27
		// Each signature has a twin with a high s, which the audit contract takes and the escrow does not.
		_, lowOnly := m.(DealTerms)
		if crypto.ValidateSignatureValues(raw[crypto.RecoveryIDOffset], new(big.Int).SetBytes(raw[:32]), new(big.Int).SetBytes(raw[32:64]), lowOnly) {
			if key, err := crypto.SigToPub(d.digest(m), raw[:]); err == nil && crypto.PubkeyToAddress(*key) == signer {
				return nil
			}
		}
	}
	return fmt.Errorf("%w: it is not from %s for contract %s on chain %d", ErrSignature, signer, d.Contract, d.ChainID)
}

// Sign signs with the client's key, for its chain and contract.
func (c *Client) Sign(m Message) ([]byte, error) { return c.Domain().Sign(c.cfg.Key, m) }

func (d Domain) digest(m Message) []byte {
	domain := hashWords(hashText("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
		hashText("Holdfast"), hashText("1"), word(d.ChainID), addressWord(d.Contract))
	return crypto.Keccak256([]byte{0x19, 0x01}, domain[:], m.State().Bytes())
}

// hashWords is keccak256(abi.encode(words...)).
func hashWords(words ...common.Hash) common.Hash {
	encoded := make([]byte, 0, len(words)*common.HashLength)
	for _, w := range words {
		encoded = append(encoded, w[:]...)
	}
	return crypto.Keccak256Hash(encoded)
}

func hashText(text string) common.Hash { return crypto.Keccak256Hash([]byte(text)) }

func addressWord(a common.Address) common.Hash { return common.BytesToHash(a[:]) }

func word[N ~uint8 | ~uint32 | ~uint64](n N) (w common.Hash) {
	binary.BigEndian.PutUint64(w[24:], uint64(n))
	return w
}
