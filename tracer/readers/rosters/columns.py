"""Finds which columns of a class list hold the ids and the names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tracer.readers.rosters.tables import TableRow
from tracer.readers.spec.keys import folded


def plain(words: str) -> str:
    """A heading or a name without case, accents, spaces or punctuation."""
    return re.sub(r"\(s\)|\W", "", folded(words[:100]))


def listed(text: str) -> list[str]:
    """The headings in a text with commas, each in the spelling by which they are compared."""
    return [plain(words) for words in text.split(",")]


# The likeliest heading comes first. A student's problems depend on the id, so a new heading for it
# goes last, where it changes no list that was read before.
_IDS = listed(
    """Student ID, ID number, Student number, Student no, OrgDefinedId, ID, SIS User ID, Matrícula,
    RA, Número USP, NUSP, Número de identificação, Código, Legajo, DNI, Number, Número, Username,
    Login, Email, Email address, Número de ID, Número de identificación, ID de estudiante,
    ID del estudiante, ID do aluno, Número de matrícula, Numéro d'identification,
    Numéro d'étudiant, Matricule, Matrikelnummer, ID-Nummer, Matricola, Codice identificativo,
    SIS ID, SIS Login ID, Login ID, User ID, Nombre de usuario, Nome de usuário, Nome do utilizador,
    Identificação de usuário, Dirección de correo, Dirección de correo electrónico, Dirección Email,
    Correo electrónico, Correo, Endereço de e-mail, Adresse de courriel, Adresse e-mail,
    E-Mail-Adresse, Indirizzo email"""
)
_FIRST_NAMES = listed(
    "First name, Given name, Primeiro nome, Nome próprio, Nombres, Prénom, Vorname"
)
_NAMES = [
    *listed("Name, Full name, Student name, Student, Nome, Nome completo, Aluno, Nombre"),
    *listed("Nombre completo, Alumno, Estudiante"),
    *_FIRST_NAMES,
    *listed("Estudante, Nome do aluno, Nombre del estudiante, Nombre y apellidos"),
    *listed("Apellidos y nombre"),
]
_SURNAMES = listed(
    """Last name, Surname, Family name, Sobrenome, Apellido, Apellidos, Apelido, Primer apellido,
    Apellido paterno, Nom de famille, Nom, Nachname, Cognome"""
)
_SECOND_SURNAMES = listed("Segundo apellido, Apellido materno")


@dataclass(frozen=True)
class Columns:
    """Where a class list has its ids and names, from 0.

    Of the `ids`, each later one stands in where those before are empty.
    """

    ids: tuple[int, ...] = ()
    names: tuple[int, ...] = ()
    kinds: int = 0  # how many of id, name and surname there are


def columns_under(headings: Sequence[str], below: Sequence[TableRow]) -> Columns:
    """A column that is empty all the way down does not count."""
    written = list(map(plain, headings))

    def found(known: Sequence[str]) -> list[int]:
        positions = (written.index(heading) for heading in known if heading in written)
        return [j for j in positions if not below or any(cell_of(row, j) for row in below)]

    ids, name, surname = found(_IDS), found(_NAMES)[:1], found(_SURNAMES)[:1]
    kinds = sum(map(bool, (ids, name, surname)))
    if name and surname and written[name[0]] not in _FIRST_NAMES:
        pairs = [(cell_of(row, name[0]), cell_of(row, surname[0])) for row in below]
        if all(_is_whole_name(*pair) for pair in pairs if all(pair)):
            return Columns(tuple(ids), (*name,), kinds)
    return Columns(tuple(ids), (*name, *surname, *found(_SECOND_SURNAMES)[:1]), kinds)


def cell_of(row: TableRow, column: int) -> str:
    """A row's cell in this column, which is empty if the row is too short."""
    return row.cells[column] if column < len(row.cells) else ""


def _is_whole_name(name: str, surname: str) -> bool:
    """As "Ana Silva" is beside "Silva", and "Martina" is not beside "Martin"."""
    return name != surname and f" {surname} " in f" {name.replace(',', ' ')} "
