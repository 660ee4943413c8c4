Public Class Shelf
    Public ReadOnly Property Labels As New Observant.ObservableList(Of String)
End Class
