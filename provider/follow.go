package provider

import (
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
)

const followPause = time.Second

var errRescan = errors.New("the chain was reorganised")

// follow finds the rounds to answer: those that are open, then those that open. After a reorg
// it starts again, since rounds that had ended may be open once more.
func (s *Server) follow(ctx context.Context) {
	for {
		err := s.followFromHead(ctx)
		if errors.Is(err, errRescan) {
			s.log.Info().Msg("the chain was reorganised; reading the open rounds again")
			continue
		}
		if s.monitor.unfollowed.Swap(&err) == nil && ctx.Err() == nil {
			s.log.Warn().Err(err).Msg("can't read the open rounds; trying again")
		}
		s.monitor.alert()
		if !pause(ctx, followPause) {
			return
		}
	}
}

func (s *Server) followFromHead(ctx context.Context) error {
	// A node that has changed chains looks like a reorg.
	if err := s.monitor.checkChain(ctx); errors.Is(err, anchor.ErrWrongChain) {
		return err
	}
	head, err := s.chain.Head(ctx)
	if err != nil {
		return err
	}
	ids, err := s.chain.ProvidedBy(ctx, s.address)
	if err != nil {
		return err
	}
	statuses := make([]anchor.Status, len(ids))
	err = inParallel(ctx, len(ids), func(ctx context.Context, i int) (err error) {
		if statuses[i], err = s.chain.Status(ctx, ids[i]); err != nil {
			return err
		}
		if statuses[i].Verified != (anchor.Tally{}) {
			s.rounds.answersOnChain.Store(true)
		}
		if s.rounds.own(ids[i], statuses[i].Owner); len(statuses[i].Open) == 0 {
			return nil
		}
		return s.queueOpenRounds(ctx, ids[i])
	})
	if err != nil {
		return err
	}
	s.tally.reset(statuses)
	s.monitor.unfollowed.Store(nil)
	ours := make(map[common.Hash]bool, len(ids))
	for _, id := range ids {
		ours[id] = true
	}
	// Reading the head's chain block again lets the follower notice that it is replaced.
	return s.chain.Follow(ctx, head.Number, nil, func(event anchor.Event) error {
		switch {
		case event.Reorg:
			return errRescan
		case event.Created != nil:
			if event.Created.Provider == s.address {
				ours[event.Vault] = true
				s.rounds.own(event.Vault, event.Created.Owner)
				if !audit.Scheme(event.Created.Scheme).Attested() {
					s.rounds.answersOnChain.Store(true)
				}
			}
		case !ours[event.Vault]:
		case event.Opened != nil:
			s.rounds.add(*event.Opened)
		case event.Ended != nil:
			cause := s.rounds.remove(event.Vault, event.Ended.Round)
			if outcome := event.Ended.Outcome; outcome == anchor.Missed || outcome == anchor.Failed {
				s.tally.suspect(event.Vault, cause)
			}
		case event.Updated != nil, event.Closed != nil:
			s.untidy.add(event.Vault, s.config.CollectEvery)
		}
		return nil
	})
}

func (s *Server) queueOpenRounds(ctx context.Context, id common.Hash) error {
	rounds, err := s.chain.OpenRounds(ctx, id)
	for _, round := range rounds {
		s.rounds.add(round)
	}
	return err
}
