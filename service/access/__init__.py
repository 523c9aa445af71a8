"""Who may use the service, and who made a change."""

from service.access.actors import User, command_actor, current_actor, current_user

__all__ = ["User", "command_actor", "current_actor", "current_user"]
